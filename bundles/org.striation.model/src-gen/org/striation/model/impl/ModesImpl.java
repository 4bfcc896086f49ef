/**
 */
package org.striation.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.striation.model.ModelPackage;
import org.striation.model.Modes;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Modes</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.impl.ModesImpl#getDamping <em>Damping</em>}</li>
 *   <li>{@link org.striation.model.impl.ModesImpl#getRayleigh <em>Rayleigh</em>}</li>
 *   <li>{@link org.striation.model.impl.ModesImpl#getFactors <em>Factors</em>}</li>
 *   <li>{@link org.striation.model.impl.ModesImpl#getUse <em>Use</em>}</li>
 *   <li>{@link org.striation.model.impl.ModesImpl#getMass <em>Mass</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ModesImpl extends MinimalEObjectImpl.Container implements Modes {
	/**
	 * The cached value of the '{@link #getDamping() <em>Damping</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDamping()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> damping;

	/**
	 * The cached value of the '{@link #getRayleigh() <em>Rayleigh</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRayleigh()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> rayleigh;

	/**
	 * The default value of the '{@link #getFactors() <em>Factors</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFactors()
	 * @generated
	 * @ordered
	 */
	protected static final String FACTORS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFactors() <em>Factors</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFactors()
	 * @generated
	 * @ordered
	 */
	protected String factors = FACTORS_EDEFAULT;

	/**
	 * The default value of the '{@link #getUse() <em>Use</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUse()
	 * @generated
	 * @ordered
	 */
	protected static final String USE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUse() <em>Use</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUse()
	 * @generated
	 * @ordered
	 */
	protected String use = USE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMass() <em>Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMass()
	 * @generated
	 * @ordered
	 */
	protected static final Double MASS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMass() <em>Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMass()
	 * @generated
	 * @ordered
	 */
	protected Double mass = MASS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ModesImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.MODES;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getDamping() {
		if (damping == null) {
			damping = new EDataTypeEList<Double>(Double.class, this, ModelPackage.MODES__DAMPING);
		}
		return damping;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getRayleigh() {
		if (rayleigh == null) {
			rayleigh = new EDataTypeEList<Double>(Double.class, this, ModelPackage.MODES__RAYLEIGH);
		}
		return rayleigh;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFactors() {
		return factors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFactors(String newFactors) {
		String oldFactors = factors;
		factors = newFactors;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.MODES__FACTORS, oldFactors, factors));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getUse() {
		return use;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUse(String newUse) {
		String oldUse = use;
		use = newUse;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.MODES__USE, oldUse, use));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMass() {
		return mass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMass(Double newMass) {
		Double oldMass = mass;
		mass = newMass;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.MODES__MASS, oldMass, mass));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.MODES__DAMPING:
				return getDamping();
			case ModelPackage.MODES__RAYLEIGH:
				return getRayleigh();
			case ModelPackage.MODES__FACTORS:
				return getFactors();
			case ModelPackage.MODES__USE:
				return getUse();
			case ModelPackage.MODES__MASS:
				return getMass();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.MODES__DAMPING:
				getDamping().clear();
				getDamping().addAll((Collection<? extends Double>)newValue);
				return;
			case ModelPackage.MODES__RAYLEIGH:
				getRayleigh().clear();
				getRayleigh().addAll((Collection<? extends Double>)newValue);
				return;
			case ModelPackage.MODES__FACTORS:
				setFactors((String)newValue);
				return;
			case ModelPackage.MODES__USE:
				setUse((String)newValue);
				return;
			case ModelPackage.MODES__MASS:
				setMass((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.MODES__DAMPING:
				getDamping().clear();
				return;
			case ModelPackage.MODES__RAYLEIGH:
				getRayleigh().clear();
				return;
			case ModelPackage.MODES__FACTORS:
				setFactors(FACTORS_EDEFAULT);
				return;
			case ModelPackage.MODES__USE:
				setUse(USE_EDEFAULT);
				return;
			case ModelPackage.MODES__MASS:
				setMass(MASS_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.MODES__DAMPING:
				return damping != null && !damping.isEmpty();
			case ModelPackage.MODES__RAYLEIGH:
				return rayleigh != null && !rayleigh.isEmpty();
			case ModelPackage.MODES__FACTORS:
				return FACTORS_EDEFAULT == null ? factors != null : !FACTORS_EDEFAULT.equals(factors);
			case ModelPackage.MODES__USE:
				return USE_EDEFAULT == null ? use != null : !USE_EDEFAULT.equals(use);
			case ModelPackage.MODES__MASS:
				return MASS_EDEFAULT == null ? mass != null : !MASS_EDEFAULT.equals(mass);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (damping: ");
		result.append(damping);
		result.append(", rayleigh: ");
		result.append(rayleigh);
		result.append(", factors: ");
		result.append(factors);
		result.append(", use: ");
		result.append(use);
		result.append(", mass: ");
		result.append(mass);
		result.append(')');
		return result.toString();
	}

} //ModesImpl
