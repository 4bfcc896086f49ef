/**
 */
package org.striation.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.striation.model.ModelPackage;
import org.striation.model.Sweep;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sweep</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.impl.SweepImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.striation.model.impl.SweepImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.striation.model.impl.SweepImpl#getOctavesPerMinute <em>Octaves Per Minute</em>}</li>
 *   <li>{@link org.striation.model.impl.SweepImpl#getHertzPerSecond <em>Hertz Per Second</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SweepImpl extends MinimalEObjectImpl.Container implements Sweep {
	/**
	 * The default value of the '{@link #getFrom() <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected static final Double FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected Double from = FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getTo() <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected static final Double TO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTo() <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected Double to = TO_EDEFAULT;

	/**
	 * The default value of the '{@link #getOctavesPerMinute() <em>Octaves Per Minute</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOctavesPerMinute()
	 * @generated
	 * @ordered
	 */
	protected static final Double OCTAVES_PER_MINUTE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOctavesPerMinute() <em>Octaves Per Minute</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOctavesPerMinute()
	 * @generated
	 * @ordered
	 */
	protected Double octavesPerMinute = OCTAVES_PER_MINUTE_EDEFAULT;

	/**
	 * The default value of the '{@link #getHertzPerSecond() <em>Hertz Per Second</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHertzPerSecond()
	 * @generated
	 * @ordered
	 */
	protected static final Double HERTZ_PER_SECOND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHertzPerSecond() <em>Hertz Per Second</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHertzPerSecond()
	 * @generated
	 * @ordered
	 */
	protected Double hertzPerSecond = HERTZ_PER_SECOND_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SweepImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.SWEEP;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(Double newFrom) {
		Double oldFrom = from;
		from = newFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SWEEP__FROM, oldFrom, from));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getTo() {
		return to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTo(Double newTo) {
		Double oldTo = to;
		to = newTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SWEEP__TO, oldTo, to));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getOctavesPerMinute() {
		return octavesPerMinute;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOctavesPerMinute(Double newOctavesPerMinute) {
		Double oldOctavesPerMinute = octavesPerMinute;
		octavesPerMinute = newOctavesPerMinute;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SWEEP__OCTAVES_PER_MINUTE, oldOctavesPerMinute, octavesPerMinute));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHertzPerSecond() {
		return hertzPerSecond;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHertzPerSecond(Double newHertzPerSecond) {
		Double oldHertzPerSecond = hertzPerSecond;
		hertzPerSecond = newHertzPerSecond;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SWEEP__HERTZ_PER_SECOND, oldHertzPerSecond, hertzPerSecond));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.SWEEP__FROM:
				return getFrom();
			case ModelPackage.SWEEP__TO:
				return getTo();
			case ModelPackage.SWEEP__OCTAVES_PER_MINUTE:
				return getOctavesPerMinute();
			case ModelPackage.SWEEP__HERTZ_PER_SECOND:
				return getHertzPerSecond();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.SWEEP__FROM:
				setFrom((Double)newValue);
				return;
			case ModelPackage.SWEEP__TO:
				setTo((Double)newValue);
				return;
			case ModelPackage.SWEEP__OCTAVES_PER_MINUTE:
				setOctavesPerMinute((Double)newValue);
				return;
			case ModelPackage.SWEEP__HERTZ_PER_SECOND:
				setHertzPerSecond((Double)newValue);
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
			case ModelPackage.SWEEP__FROM:
				setFrom(FROM_EDEFAULT);
				return;
			case ModelPackage.SWEEP__TO:
				setTo(TO_EDEFAULT);
				return;
			case ModelPackage.SWEEP__OCTAVES_PER_MINUTE:
				setOctavesPerMinute(OCTAVES_PER_MINUTE_EDEFAULT);
				return;
			case ModelPackage.SWEEP__HERTZ_PER_SECOND:
				setHertzPerSecond(HERTZ_PER_SECOND_EDEFAULT);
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
			case ModelPackage.SWEEP__FROM:
				return FROM_EDEFAULT == null ? from != null : !FROM_EDEFAULT.equals(from);
			case ModelPackage.SWEEP__TO:
				return TO_EDEFAULT == null ? to != null : !TO_EDEFAULT.equals(to);
			case ModelPackage.SWEEP__OCTAVES_PER_MINUTE:
				return OCTAVES_PER_MINUTE_EDEFAULT == null ? octavesPerMinute != null : !OCTAVES_PER_MINUTE_EDEFAULT.equals(octavesPerMinute);
			case ModelPackage.SWEEP__HERTZ_PER_SECOND:
				return HERTZ_PER_SECOND_EDEFAULT == null ? hertzPerSecond != null : !HERTZ_PER_SECOND_EDEFAULT.equals(hertzPerSecond);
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
		result.append(" (from: ");
		result.append(from);
		result.append(", to: ");
		result.append(to);
		result.append(", octavesPerMinute: ");
		result.append(octavesPerMinute);
		result.append(", hertzPerSecond: ");
		result.append(hertzPerSecond);
		result.append(')');
		return result.toString();
	}

} //SweepImpl
