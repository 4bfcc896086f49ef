/**
 */
package org.striation.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Weld</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One toe of a weld.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.Weld#getName <em>Name</em>}</li>
 *   <li>{@link org.striation.model.Weld#getNear <em>Near</em>}</li>
 *   <li>{@link org.striation.model.Weld#getSet <em>Set</em>}</li>
 *   <li>{@link org.striation.model.Weld#getCurve <em>Curve</em>}</li>
 *   <li>{@link org.striation.model.Weld#getStress <em>Stress</em>}</li>
 *   <li>{@link org.striation.model.Weld#getThickness <em>Thickness</em>}</li>
 *   <li>{@link org.striation.model.Weld#getSettings <em>Settings</em>}</li>
 * </ul>
 *
 * @see org.striation.model.ModelPackage#getWeld()
 * @model
 * @generated
 */
public interface Weld extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name by which the results call this toe.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.striation.model.ModelPackage#getWeld_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.striation.model.Weld#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Near</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A point on or near the toe, in mm: x, y, z.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Near</em>' attribute list.
	 * @see org.striation.model.ModelPackage#getWeld_Near()
	 * @model unique="false"
	 * @generated
	 */
	EList<Double> getNear();

	/**
	 * Returns the value of the '<em><b>Set</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The set that holds the nodes of the toe.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Set</em>' attribute.
	 * @see #setSet(String)
	 * @see org.striation.model.ModelPackage#getWeld_Set()
	 * @model
	 * @generated
	 */
	String getSet();

	/**
	 * Sets the value of the '{@link org.striation.model.Weld#getSet <em>Set</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Set</em>' attribute.
	 * @see #getSet()
	 * @generated
	 */
	void setSet(String value);

	/**
	 * Returns the value of the '<em><b>Curve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The S-N curve of the weld, such as iiw-90.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Curve</em>' attribute.
	 * @see #setCurve(String)
	 * @see org.striation.model.ModelPackage#getWeld_Curve()
	 * @model
	 * @generated
	 */
	String getCurve();

	/**
	 * Sets the value of the '{@link org.striation.model.Weld#getCurve <em>Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Curve</em>' attribute.
	 * @see #getCurve()
	 * @generated
	 */
	void setCurve(String value);

	/**
	 * Returns the value of the '<em><b>Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The kind of stress, such as hot-spot-0.4-1.0; by default the rule that suits the mesh.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stress</em>' attribute.
	 * @see #setStress(String)
	 * @see org.striation.model.ModelPackage#getWeld_Stress()
	 * @model
	 * @generated
	 */
	String getStress();

	/**
	 * Sets the value of the '{@link org.striation.model.Weld#getStress <em>Stress</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stress</em>' attribute.
	 * @see #getStress()
	 * @generated
	 */
	void setStress(String value);

	/**
	 * Returns the value of the '<em><b>Thickness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The thickness of the plate in mm; by default that of the model.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Thickness</em>' attribute.
	 * @see #setThickness(Double)
	 * @see org.striation.model.ModelPackage#getWeld_Thickness()
	 * @model
	 * @generated
	 */
	Double getThickness();

	/**
	 * Sets the value of the '{@link org.striation.model.Weld#getThickness <em>Thickness</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Thickness</em>' attribute.
	 * @see #getThickness()
	 * @generated
	 */
	void setThickness(Double value);

	/**
	 * Returns the value of the '<em><b>Settings</b></em>' containment reference list.
	 * The list contents are of type {@link org.striation.model.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whatever else overrides what the model shows, or what the analysis says of all welds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Settings</em>' containment reference list.
	 * @see org.striation.model.ModelPackage#getWeld_Settings()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getSettings();

} // Weld
