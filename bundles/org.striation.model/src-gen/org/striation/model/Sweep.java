/**
 */
package org.striation.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sweep</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One pass of a sine through a band of frequencies.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.Sweep#getFrom <em>From</em>}</li>
 *   <li>{@link org.striation.model.Sweep#getTo <em>To</em>}</li>
 *   <li>{@link org.striation.model.Sweep#getOctavesPerMinute <em>Octaves Per Minute</em>}</li>
 *   <li>{@link org.striation.model.Sweep#getHertzPerSecond <em>Hertz Per Second</em>}</li>
 * </ul>
 *
 * @see org.striation.model.ModelPackage#getSweep()
 * @model
 * @generated
 */
public interface Sweep extends EObject {
	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The frequency at the start, in Hz.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(Double)
	 * @see org.striation.model.ModelPackage#getSweep_From()
	 * @model required="true"
	 * @generated
	 */
	Double getFrom();

	/**
	 * Sets the value of the '{@link org.striation.model.Sweep#getFrom <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' attribute.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(Double value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The frequency at the end, in Hz.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>To</em>' attribute.
	 * @see #setTo(Double)
	 * @see org.striation.model.ModelPackage#getSweep_To()
	 * @model required="true"
	 * @generated
	 */
	Double getTo();

	/**
	 * Sets the value of the '{@link org.striation.model.Sweep#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(Double value);

	/**
	 * Returns the value of the '<em><b>Octaves Per Minute</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The rate of a logarithmic sweep.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Octaves Per Minute</em>' attribute.
	 * @see #setOctavesPerMinute(Double)
	 * @see org.striation.model.ModelPackage#getSweep_OctavesPerMinute()
	 * @model
	 * @generated
	 */
	Double getOctavesPerMinute();

	/**
	 * Sets the value of the '{@link org.striation.model.Sweep#getOctavesPerMinute <em>Octaves Per Minute</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Octaves Per Minute</em>' attribute.
	 * @see #getOctavesPerMinute()
	 * @generated
	 */
	void setOctavesPerMinute(Double value);

	/**
	 * Returns the value of the '<em><b>Hertz Per Second</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The rate of a linear sweep.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hertz Per Second</em>' attribute.
	 * @see #setHertzPerSecond(Double)
	 * @see org.striation.model.ModelPackage#getSweep_HertzPerSecond()
	 * @model
	 * @generated
	 */
	Double getHertzPerSecond();

	/**
	 * Sets the value of the '{@link org.striation.model.Sweep#getHertzPerSecond <em>Hertz Per Second</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hertz Per Second</em>' attribute.
	 * @see #getHertzPerSecond()
	 * @generated
	 */
	void setHertzPerSecond(Double value);

} // Sweep
