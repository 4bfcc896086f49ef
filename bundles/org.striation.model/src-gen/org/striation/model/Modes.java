/**
 */
package org.striation.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Modes</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What a modal model needs beside its stresses.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.Modes#getDamping <em>Damping</em>}</li>
 *   <li>{@link org.striation.model.Modes#getRayleigh <em>Rayleigh</em>}</li>
 *   <li>{@link org.striation.model.Modes#getFactors <em>Factors</em>}</li>
 *   <li>{@link org.striation.model.Modes#getUse <em>Use</em>}</li>
 *   <li>{@link org.striation.model.Modes#getMass <em>Mass</em>}</li>
 * </ul>
 *
 * @see org.striation.model.ModelPackage#getModes()
 * @model
 * @generated
 */
public interface Modes extends EObject {
	/**
	 * Returns the value of the '<em><b>Damping</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share of critical damping, such as 0.02: one for all modes, or one for each.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Damping</em>' attribute list.
	 * @see org.striation.model.ModelPackage#getModes_Damping()
	 * @model unique="false"
	 * @generated
	 */
	EList<Double> getDamping();

	/**
	 * Returns the value of the '<em><b>Rayleigh</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Rayleigh's damping: alpha in 1/s, and beta in s.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rayleigh</em>' attribute list.
	 * @see org.striation.model.ModelPackage#getModes_Rayleigh()
	 * @model unique="false"
	 * @generated
	 */
	EList<Double> getRayleigh();

	/**
	 * Returns the value of the '<em><b>Factors</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The solver's listing or a table with the participation factors and modal masses.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Factors</em>' attribute.
	 * @see #setFactors(String)
	 * @see org.striation.model.ModelPackage#getModes_Factors()
	 * @model
	 * @generated
	 */
	String getFactors();

	/**
	 * Sets the value of the '{@link org.striation.model.Modes#getFactors <em>Factors</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Factors</em>' attribute.
	 * @see #getFactors()
	 * @generated
	 */
	void setFactors(String value);

	/**
	 * Returns the value of the '<em><b>Use</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The numbers of the modes that take part, such as 1-12; all by default.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Use</em>' attribute.
	 * @see #setUse(String)
	 * @see org.striation.model.ModelPackage#getModes_Use()
	 * @model
	 * @generated
	 */
	String getUse();

	/**
	 * Sets the value of the '{@link org.striation.model.Modes#getUse <em>Use</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Use</em>' attribute.
	 * @see #getUse()
	 * @generated
	 */
	void setUse(String value);

	/**
	 * Returns the value of the '<em><b>Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mass that can move, in the unit of the model, where the listing does not give it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mass</em>' attribute.
	 * @see #setMass(Double)
	 * @see org.striation.model.ModelPackage#getModes_Mass()
	 * @model
	 * @generated
	 */
	Double getMass();

	/**
	 * Sets the value of the '{@link org.striation.model.Modes#getMass <em>Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mass</em>' attribute.
	 * @see #getMass()
	 * @generated
	 */
	void setMass(Double value);

} // Modes
