/**
 */
package org.striation.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Excitation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One input of a vibration: where it acts, and how it moves.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.Excitation#getBase <em>Base</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getForce <em>Force</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getNode <em>Node</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getHarmonic <em>Harmonic</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getLoadCase <em>Load Case</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getPer <em>Per</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getPsd <em>Psd</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getJoin <em>Join</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getSignal <em>Signal</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getProfile <em>Profile</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getColumn <em>Column</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getAmplitude <em>Amplitude</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getFrequency <em>Frequency</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getPhase <em>Phase</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getScale <em>Scale</em>}</li>
 *   <li>{@link org.striation.model.Excitation#getOptions <em>Options</em>}</li>
 * </ul>
 *
 * @see org.striation.model.ModelPackage#getExcitation()
 * @model
 * @generated
 */
public interface Excitation extends EObject {
	/**
	 * Returns the value of the '<em><b>Base</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The direction in which the base is shaken: x, y or z.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Base</em>' attribute.
	 * @see #setBase(String)
	 * @see org.striation.model.ModelPackage#getExcitation_Base()
	 * @model
	 * @generated
	 */
	String getBase();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getBase <em>Base</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Base</em>' attribute.
	 * @see #getBase()
	 * @generated
	 */
	void setBase(String value);

	/**
	 * Returns the value of the '<em><b>Force</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The direction of a force at a node, or the column of modal forces in the table of factors.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Force</em>' attribute.
	 * @see #setForce(String)
	 * @see org.striation.model.ModelPackage#getExcitation_Force()
	 * @model
	 * @generated
	 */
	String getForce();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getForce <em>Force</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Force</em>' attribute.
	 * @see #getForce()
	 * @generated
	 */
	void setForce(String value);

	/**
	 * Returns the value of the '<em><b>Node</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of the node at which the force acts.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Node</em>' attribute.
	 * @see #setNode(String)
	 * @see org.striation.model.ModelPackage#getExcitation_Node()
	 * @model
	 * @generated
	 */
	String getNode();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getNode <em>Node</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Node</em>' attribute.
	 * @see #getNode()
	 * @generated
	 */
	void setNode(String value);

	/**
	 * Returns the value of the '<em><b>Harmonic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The cases of a harmonic solution that serve as the transfer function: all, or numbers and ranges.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Harmonic</em>' attribute.
	 * @see #setHarmonic(String)
	 * @see org.striation.model.ModelPackage#getExcitation_Harmonic()
	 * @model
	 * @generated
	 */
	String getHarmonic();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getHarmonic <em>Harmonic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Harmonic</em>' attribute.
	 * @see #getHarmonic()
	 * @generated
	 */
	void setHarmonic(String value);

	/**
	 * Returns the value of the '<em><b>Load Case</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A static case. Alone it follows the input without dynamics; beside a base or a force it is the static correction.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Load Case</em>' attribute.
	 * @see #setLoadCase(String)
	 * @see org.striation.model.ModelPackage#getExcitation_LoadCase()
	 * @model
	 * @generated
	 */
	String getLoadCase();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getLoadCase <em>Load Case</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Load Case</em>' attribute.
	 * @see #getLoadCase()
	 * @generated
	 */
	void setLoadCase(String value);

	/**
	 * Returns the value of the '<em><b>Per</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The load for which the static or harmonic cases were solved, such as 1 g or 1000 N.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Per</em>' attribute.
	 * @see #setPer(String)
	 * @see org.striation.model.ModelPackage#getExcitation_Per()
	 * @model
	 * @generated
	 */
	String getPer();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getPer <em>Per</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Per</em>' attribute.
	 * @see #getPer()
	 * @generated
	 */
	void setPer(String value);

	/**
	 * Returns the value of the '<em><b>Psd</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The file that holds the power spectral density.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Psd</em>' attribute.
	 * @see #setPsd(String)
	 * @see org.striation.model.ModelPackage#getExcitation_Psd()
	 * @model
	 * @generated
	 */
	String getPsd();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getPsd <em>Psd</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Psd</em>' attribute.
	 * @see #getPsd()
	 * @generated
	 */
	void setPsd(String value);

	/**
	 * Returns the value of the '<em><b>Join</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the points of a spectrum are joined: log-log for a test profile, or linear for a measurement.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Join</em>' attribute.
	 * @see #setJoin(String)
	 * @see org.striation.model.ModelPackage#getExcitation_Join()
	 * @model
	 * @generated
	 */
	String getJoin();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getJoin <em>Join</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Join</em>' attribute.
	 * @see #getJoin()
	 * @generated
	 */
	void setJoin(String value);

	/**
	 * Returns the value of the '<em><b>Signal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The file that holds the signal.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Signal</em>' attribute.
	 * @see #setSignal(String)
	 * @see org.striation.model.ModelPackage#getExcitation_Signal()
	 * @model
	 * @generated
	 */
	String getSignal();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getSignal <em>Signal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Signal</em>' attribute.
	 * @see #getSignal()
	 * @generated
	 */
	void setSignal(String value);

	/**
	 * Returns the value of the '<em><b>Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The file that holds the amplitude of a sweep over frequency.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Profile</em>' attribute.
	 * @see #setProfile(String)
	 * @see org.striation.model.ModelPackage#getExcitation_Profile()
	 * @model
	 * @generated
	 */
	String getProfile();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getProfile <em>Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Profile</em>' attribute.
	 * @see #getProfile()
	 * @generated
	 */
	void setProfile(String value);

	/**
	 * Returns the value of the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The column of the file, by name or number.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Column</em>' attribute.
	 * @see #setColumn(String)
	 * @see org.striation.model.ModelPackage#getExcitation_Column()
	 * @model
	 * @generated
	 */
	String getColumn();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getColumn <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Column</em>' attribute.
	 * @see #getColumn()
	 * @generated
	 */
	void setColumn(String value);

	/**
	 * Returns the value of the '<em><b>Amplitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The amplitude of a sine with its unit, such as 2 g.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Amplitude</em>' attribute.
	 * @see #setAmplitude(String)
	 * @see org.striation.model.ModelPackage#getExcitation_Amplitude()
	 * @model
	 * @generated
	 */
	String getAmplitude();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getAmplitude <em>Amplitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Amplitude</em>' attribute.
	 * @see #getAmplitude()
	 * @generated
	 */
	void setAmplitude(String value);

	/**
	 * Returns the value of the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The frequency of a sine that is not swept, in Hz.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Frequency</em>' attribute.
	 * @see #setFrequency(Double)
	 * @see org.striation.model.ModelPackage#getExcitation_Frequency()
	 * @model
	 * @generated
	 */
	Double getFrequency();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getFrequency <em>Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frequency</em>' attribute.
	 * @see #getFrequency()
	 * @generated
	 */
	void setFrequency(Double value);

	/**
	 * Returns the value of the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angle by which a sine lags, in degrees.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phase</em>' attribute.
	 * @see #setPhase(Double)
	 * @see org.striation.model.ModelPackage#getExcitation_Phase()
	 * @model
	 * @generated
	 */
	Double getPhase();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getPhase <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phase</em>' attribute.
	 * @see #getPhase()
	 * @generated
	 */
	void setPhase(Double value);

	/**
	 * Returns the value of the '<em><b>Scale</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The factor on the input. That on a spectral density is its square.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scale</em>' attribute.
	 * @see #setScale(double)
	 * @see org.striation.model.ModelPackage#getExcitation_Scale()
	 * @model default="1"
	 * @generated
	 */
	double getScale();

	/**
	 * Sets the value of the '{@link org.striation.model.Excitation#getScale <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scale</em>' attribute.
	 * @see #getScale()
	 * @generated
	 */
	void setScale(double value);

	/**
	 * Returns the value of the '<em><b>Options</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Options of the file's reader.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Options</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getExcitation_Options()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getOptions();

} // Excitation
