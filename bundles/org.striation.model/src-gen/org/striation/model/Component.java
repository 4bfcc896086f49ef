/**
 */
package org.striation.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Component</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A part: a solver's results or a standard specimen, with its material.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.Component#getName <em>Name</em>}</li>
 *   <li>{@link org.striation.model.Component#getResults <em>Results</em>}</li>
 *   <li>{@link org.striation.model.Component#getSpecimen <em>Specimen</em>}</li>
 *   <li>{@link org.striation.model.Component#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.striation.model.Component#getUnits <em>Units</em>}</li>
 *   <li>{@link org.striation.model.Component#getLocations <em>Locations</em>}</li>
 *   <li>{@link org.striation.model.Component#getBehaviour <em>Behaviour</em>}</li>
 *   <li>{@link org.striation.model.Component#getOptions <em>Options</em>}</li>
 *   <li>{@link org.striation.model.Component#getSets <em>Sets</em>}</li>
 *   <li>{@link org.striation.model.Component#getRegions <em>Regions</em>}</li>
 *   <li>{@link org.striation.model.Component#getExclude <em>Exclude</em>}</li>
 *   <li>{@link org.striation.model.Component#getDeck <em>Deck</em>}</li>
 *   <li>{@link org.striation.model.Component#getSampler <em>Sampler</em>}</li>
 *   <li>{@link org.striation.model.Component#getModes <em>Modes</em>}</li>
 *   <li>{@link org.striation.model.Component#getWelds <em>Welds</em>}</li>
 * </ul>
 *
 * @see org.striation.model.ModelPackage#getComponent()
 * @model
 * @generated
 */
public interface Component extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name by which analyses refer to this component.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.striation.model.ModelPackage#getComponent_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.striation.model.Component#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Results</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The solver's result file, or one file a load case.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Results</em>' attribute list.
	 * @see org.striation.model.ModelPackage#getComponent_Results()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getResults();

	/**
	 * Returns the value of the '<em><b>Specimen</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A standard specimen in place of a result file.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Specimen</em>' containment reference.
	 * @see #setSpecimen(Specimen)
	 * @see org.striation.model.ModelPackage#getComponent_Specimen()
	 * @model containment="true"
	 * @generated
	 */
	Specimen getSpecimen();

	/**
	 * Sets the value of the '{@link org.striation.model.Component#getSpecimen <em>Specimen</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Specimen</em>' containment reference.
	 * @see #getSpecimen()
	 * @generated
	 */
	void setSpecimen(Specimen value);

	/**
	 * Returns the value of the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The material of all nodes outside the regions.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Material</em>' reference.
	 * @see #setMaterial(Material)
	 * @see org.striation.model.ModelPackage#getComponent_Material()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Material getMaterial();

	/**
	 * Sets the value of the '{@link org.striation.model.Component#getMaterial <em>Material</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Material</em>' reference.
	 * @see #getMaterial()
	 * @generated
	 */
	void setMaterial(Material value);

	/**
	 * Returns the value of the '<em><b>Units</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The units of the result file.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Units</em>' containment reference.
	 * @see #setUnits(Units)
	 * @see org.striation.model.ModelPackage#getComponent_Units()
	 * @model containment="true"
	 * @generated
	 */
	Units getUnits();

	/**
	 * Sets the value of the '{@link org.striation.model.Component#getUnits <em>Units</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Units</em>' containment reference.
	 * @see #getUnits()
	 * @generated
	 */
	void setUnits(Units value);

	/**
	 * Returns the value of the '<em><b>Locations</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The nodes to assess: all, surface or the name of a set.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Locations</em>' attribute.
	 * @see #setLocations(String)
	 * @see org.striation.model.ModelPackage#getComponent_Locations()
	 * @model
	 * @generated
	 */
	String getLocations();

	/**
	 * Sets the value of the '{@link org.striation.model.Component#getLocations <em>Locations</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Locations</em>' attribute.
	 * @see #getLocations()
	 * @generated
	 */
	void setLocations(String value);

	/**
	 * Returns the value of the '<em><b>Behaviour</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the results are elastic or elastic-plastic; by default, as the file shows.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Behaviour</em>' attribute.
	 * @see #setBehaviour(String)
	 * @see org.striation.model.ModelPackage#getComponent_Behaviour()
	 * @model
	 * @generated
	 */
	String getBehaviour();

	/**
	 * Sets the value of the '{@link org.striation.model.Component#getBehaviour <em>Behaviour</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Behaviour</em>' attribute.
	 * @see #getBehaviour()
	 * @generated
	 */
	void setBehaviour(String value);

	/**
	 * Returns the value of the '<em><b>Options</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Options of the file's reader.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Options</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getComponent_Options()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getOptions();

	/**
	 * Returns the value of the '<em><b>Sets</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.NodeSet}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Named sets of nodes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sets</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getComponent_Sets()
	 * @model containment="true"
	 * @generated
	 */
	EList<NodeSet> getSets();

	/**
	 * Returns the value of the '<em><b>Regions</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Region}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Sets that have a material of their own.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Regions</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getComponent_Regions()
	 * @model containment="true"
	 * @generated
	 */
	EList<Region> getRegions();

	/**
	 * Returns the value of the '<em><b>Exclude</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Exclusion}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What is left out of the locations.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Exclude</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getComponent_Exclude()
	 * @model containment="true"
	 * @generated
	 */
	EList<Exclusion> getExclude();

	/**
	 * Returns the value of the '<em><b>Deck</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The solver's input deck, for its node sets; by default the one named like the results.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Deck</em>' attribute.
	 * @see #setDeck(String)
	 * @see org.striation.model.ModelPackage#getComponent_Deck()
	 * @model
	 * @generated
	 */
	String getDeck();

	/**
	 * Sets the value of the '{@link org.striation.model.Component#getDeck <em>Deck</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Deck</em>' attribute.
	 * @see #getDeck()
	 * @generated
	 */
	void setDeck(String value);

	/**
	 * Returns the value of the '<em><b>Sampler</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The plug-in that chooses where to assess, in place of every location.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sampler</em>' containment reference.
	 * @see #setSampler(Step)
	 * @see org.striation.model.ModelPackage#getComponent_Sampler()
	 * @model containment="true"
	 * @generated
	 */
	Step getSampler();

	/**
	 * Sets the value of the '{@link org.striation.model.Component#getSampler <em>Sampler</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sampler</em>' containment reference.
	 * @see #getSampler()
	 * @generated
	 */
	void setSampler(Step value);

	/**
	 * Returns the value of the '<em><b>Modes</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The damping and the participation of the modes in the results.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Modes</em>' containment reference.
	 * @see #setModes(Modes)
	 * @see org.striation.model.ModelPackage#getComponent_Modes()
	 * @model containment="true"
	 * @generated
	 */
	Modes getModes();

	/**
	 * Sets the value of the '{@link org.striation.model.Component#getModes <em>Modes</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Modes</em>' containment reference.
	 * @see #getModes()
	 * @generated
	 */
	void setModes(Modes value);

	/**
	 * Returns the value of the '<em><b>Welds</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Weld}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The toes of the welds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Welds</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getComponent_Welds()
	 * @model containment="true"
	 * @generated
	 */
	EList<Weld> getWelds();

} // Component
