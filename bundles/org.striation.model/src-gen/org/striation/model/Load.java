/**
 */
package org.striation.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Load</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One repeat of a load: superposed channels, the solver's steps, a vibration, or a duty cycle of events.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.Load#getName <em>Name</em>}</li>
 *   <li>{@link org.striation.model.Load#getChannels <em>Channels</em>}</li>
 *   <li>{@link org.striation.model.Load#getSteps <em>Steps</em>}</li>
 *   <li>{@link org.striation.model.Load#getEvents <em>Events</em>}</li>
 *   <li>{@link org.striation.model.Load#getBlocks <em>Blocks</em>}</li>
 *   <li>{@link org.striation.model.Load#getAlign <em>Align</em>}</li>
 *   <li>{@link org.striation.model.Load#getLength <em>Length</em>}</li>
 *   <li>{@link org.striation.model.Load#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.striation.model.Load#getKind <em>Kind</em>}</li>
 *   <li>{@link org.striation.model.Load#getDuration <em>Duration</em>}</li>
 *   <li>{@link org.striation.model.Load#getRandom <em>Random</em>}</li>
 *   <li>{@link org.striation.model.Load#getCorrelations <em>Correlations</em>}</li>
 *   <li>{@link org.striation.model.Load#getSines <em>Sines</em>}</li>
 *   <li>{@link org.striation.model.Load#getSweep <em>Sweep</em>}</li>
 *   <li>{@link org.striation.model.Load#getTransient <em>Transient</em>}</li>
 *   <li>{@link org.striation.model.Load#getStart <em>Start</em>}</li>
 *   <li>{@link org.striation.model.Load#getSubsteps <em>Substeps</em>}</li>
 * </ul>
 *
 * @see org.striation.model.ModelPackage#getLoad()
 * @model
 * @generated
 */
public interface Load extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name by which analyses and events refer to this load.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.striation.model.ModelPackage#getLoad_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.striation.model.Load#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Channels</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Channel}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The stress is the sum of load case times channel.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Channels</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getLoad_Channels()
	 * @model containment="true"
	 * @generated
	 */
	EList<Channel> getChannels();

	/**
	 * Returns the value of the '<em><b>Steps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The solver's own steps as the history: all, or numbers and ranges such as 2-9.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Steps</em>' attribute.
	 * @see #setSteps(String)
	 * @see org.striation.model.ModelPackage#getLoad_Steps()
	 * @model
	 * @generated
	 */
	String getSteps();

	/**
	 * Sets the value of the '{@link org.striation.model.Load#getSteps <em>Steps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Steps</em>' attribute.
	 * @see #getSteps()
	 * @generated
	 */
	void setSteps(String value);

	/**
	 * Returns the value of the '<em><b>Events</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Event}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Other loads, each with its repeats.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Events</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getLoad_Events()
	 * @model containment="true"
	 * @generated
	 */
	EList<Event> getEvents();

	/**
	 * Returns the value of the '<em><b>Blocks</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Block}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A block spectrum that drives all channels together.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Blocks</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getLoad_Blocks()
	 * @model containment="true"
	 * @generated
	 */
	EList<Block> getBlocks();

	/**
	 * Returns the value of the '<em><b>Align</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * With resample, signals of different rates are put on one time base; otherwise they are refused.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Align</em>' attribute.
	 * @see #setAlign(String)
	 * @see org.striation.model.ModelPackage#getLoad_Align()
	 * @model
	 * @generated
	 */
	String getAlign();

	/**
	 * Sets the value of the '{@link org.striation.model.Load#getAlign <em>Align</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Align</em>' attribute.
	 * @see #getAlign()
	 * @generated
	 */
	void setAlign(String value);

	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What one repeat is worth, such as 120 (km).
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(Double)
	 * @see org.striation.model.ModelPackage#getLoad_Length()
	 * @model
	 * @generated
	 */
	Double getLength();

	/**
	 * Sets the value of the '{@link org.striation.model.Load#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(Double value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The unit of the length, such as km or h.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.striation.model.ModelPackage#getLoad_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.striation.model.Load#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The plug-in that makes this load, if it is none of the usual kinds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' containment reference.
	 * @see #setKind(Step)
	 * @see org.striation.model.ModelPackage#getLoad_Kind()
	 * @model containment="true"
	 * @generated
	 */
	Step getKind();

	/**
	 * Sets the value of the '{@link org.striation.model.Load#getKind <em>Kind</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' containment reference.
	 * @see #getKind()
	 * @generated
	 */
	void setKind(Step value);

	/**
	 * Returns the value of the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The seconds in one repeat of a random load or a dwell; 1 by default.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Duration</em>' attribute.
	 * @see #setDuration(Double)
	 * @see org.striation.model.ModelPackage#getLoad_Duration()
	 * @model
	 * @generated
	 */
	Double getDuration();

	/**
	 * Sets the value of the '{@link org.striation.model.Load#getDuration <em>Duration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Duration</em>' attribute.
	 * @see #getDuration()
	 * @generated
	 */
	void setDuration(Double value);

	/**
	 * Returns the value of the '<em><b>Random</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Excitation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Inputs that are given by their power spectral density.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Random</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getLoad_Random()
	 * @model containment="true"
	 * @generated
	 */
	EList<Excitation> getRandom();

	/**
	 * Returns the value of the '<em><b>Correlations</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Correlation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How pairs of the random inputs go together; by default they are independent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Correlations</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getLoad_Correlations()
	 * @model containment="true"
	 * @generated
	 */
	EList<Correlation> getCorrelations();

	/**
	 * Returns the value of the '<em><b>Sines</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Excitation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Inputs that are sines: a dwell, a sweep, or tones on top of a random load.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sines</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getLoad_Sines()
	 * @model containment="true"
	 * @generated
	 */
	EList<Excitation> getSines();

	/**
	 * Returns the value of the '<em><b>Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the frequency of the sines moves.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sweep</em>' containment reference.
	 * @see #setSweep(Sweep)
	 * @see org.striation.model.ModelPackage#getLoad_Sweep()
	 * @model containment="true"
	 * @generated
	 */
	Sweep getSweep();

	/**
	 * Sets the value of the '{@link org.striation.model.Load#getSweep <em>Sweep</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sweep</em>' containment reference.
	 * @see #getSweep()
	 * @generated
	 */
	void setSweep(Sweep value);

	/**
	 * Returns the value of the '<em><b>Transient</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Excitation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Inputs that are measured signals, and act through the modes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transient</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getLoad_Transient()
	 * @model containment="true"
	 * @generated
	 */
	EList<Excitation> getTransient();

	/**
	 * Returns the value of the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a transient starts from rest, as by default, or is periodic.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start</em>' attribute.
	 * @see #setStart(String)
	 * @see org.striation.model.ModelPackage#getLoad_Start()
	 * @model
	 * @generated
	 */
	String getStart();

	/**
	 * Sets the value of the '{@link org.striation.model.Load#getStart <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start</em>' attribute.
	 * @see #getStart()
	 * @generated
	 */
	void setStart(String value);

	/**
	 * Returns the value of the '<em><b>Substeps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Into how many parts each step of a transient is divided; by default enough to catch its peaks.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Substeps</em>' attribute.
	 * @see #setSubsteps(Double)
	 * @see org.striation.model.ModelPackage#getLoad_Substeps()
	 * @model
	 * @generated
	 */
	Double getSubsteps();

	/**
	 * Sets the value of the '{@link org.striation.model.Load#getSubsteps <em>Substeps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Substeps</em>' attribute.
	 * @see #getSubsteps()
	 * @generated
	 */
	void setSubsteps(Double value);

} // Load
