/**
 */
package org.striation.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Correlation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How two random inputs go together.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.Correlation#getInputs <em>Inputs</em>}</li>
 *   <li>{@link org.striation.model.Correlation#getCoherence <em>Coherence</em>}</li>
 *   <li>{@link org.striation.model.Correlation#getPhase <em>Phase</em>}</li>
 *   <li>{@link org.striation.model.Correlation#getTable <em>Table</em>}</li>
 * </ul>
 *
 * @see org.striation.model.ModelPackage#getCorrelation()
 * @model
 * @generated
 */
public interface Correlation extends EObject {
	/**
	 * Returns the value of the '<em><b>Inputs</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The numbers of the two inputs, counted from 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Inputs</em>' attribute list.
	 * @see org.striation.model.ModelPackage#getCorrelation_Inputs()
	 * @model unique="false"
	 * @generated
	 */
	EList<Double> getInputs();

	/**
	 * Returns the value of the '<em><b>Coherence</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From 0 for independent inputs to 1 for inputs from one source.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Coherence</em>' attribute.
	 * @see #setCoherence(Double)
	 * @see org.striation.model.ModelPackage#getCorrelation_Coherence()
	 * @model
	 * @generated
	 */
	Double getCoherence();

	/**
	 * Sets the value of the '{@link org.striation.model.Correlation#getCoherence <em>Coherence</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Coherence</em>' attribute.
	 * @see #getCoherence()
	 * @generated
	 */
	void setCoherence(Double value);

	/**
	 * Returns the value of the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angle by which the second lags the first, in degrees.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phase</em>' attribute.
	 * @see #setPhase(Double)
	 * @see org.striation.model.ModelPackage#getCorrelation_Phase()
	 * @model
	 * @generated
	 */
	Double getPhase();

	/**
	 * Sets the value of the '{@link org.striation.model.Correlation#getPhase <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phase</em>' attribute.
	 * @see #getPhase()
	 * @generated
	 */
	void setPhase(Double value);

	/**
	 * Returns the value of the '<em><b>Table</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A file with the coherence and the phase over frequency.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Table</em>' attribute.
	 * @see #setTable(String)
	 * @see org.striation.model.ModelPackage#getCorrelation_Table()
	 * @model
	 * @generated
	 */
	String getTable();

	/**
	 * Sets the value of the '{@link org.striation.model.Correlation#getTable <em>Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Table</em>' attribute.
	 * @see #getTable()
	 * @generated
	 */
	void setTable(String value);

} // Correlation
