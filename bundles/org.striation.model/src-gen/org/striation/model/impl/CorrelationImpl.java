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

import org.striation.model.Correlation;
import org.striation.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Correlation</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.impl.CorrelationImpl#getInputs <em>Inputs</em>}</li>
 *   <li>{@link org.striation.model.impl.CorrelationImpl#getCoherence <em>Coherence</em>}</li>
 *   <li>{@link org.striation.model.impl.CorrelationImpl#getPhase <em>Phase</em>}</li>
 *   <li>{@link org.striation.model.impl.CorrelationImpl#getTable <em>Table</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CorrelationImpl extends MinimalEObjectImpl.Container implements Correlation {
	/**
	 * The cached value of the '{@link #getInputs() <em>Inputs</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInputs()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> inputs;

	/**
	 * The default value of the '{@link #getCoherence() <em>Coherence</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoherence()
	 * @generated
	 * @ordered
	 */
	protected static final Double COHERENCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCoherence() <em>Coherence</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoherence()
	 * @generated
	 * @ordered
	 */
	protected Double coherence = COHERENCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPhase() <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhase()
	 * @generated
	 * @ordered
	 */
	protected static final Double PHASE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPhase() <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhase()
	 * @generated
	 * @ordered
	 */
	protected Double phase = PHASE_EDEFAULT;

	/**
	 * The default value of the '{@link #getTable() <em>Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTable()
	 * @generated
	 * @ordered
	 */
	protected static final String TABLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTable() <em>Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTable()
	 * @generated
	 * @ordered
	 */
	protected String table = TABLE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CorrelationImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.CORRELATION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getInputs() {
		if (inputs == null) {
			inputs = new EDataTypeEList<Double>(Double.class, this, ModelPackage.CORRELATION__INPUTS);
		}
		return inputs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCoherence() {
		return coherence;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCoherence(Double newCoherence) {
		Double oldCoherence = coherence;
		coherence = newCoherence;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CORRELATION__COHERENCE, oldCoherence, coherence));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getPhase() {
		return phase;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPhase(Double newPhase) {
		Double oldPhase = phase;
		phase = newPhase;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CORRELATION__PHASE, oldPhase, phase));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTable() {
		return table;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTable(String newTable) {
		String oldTable = table;
		table = newTable;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CORRELATION__TABLE, oldTable, table));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.CORRELATION__INPUTS:
				return getInputs();
			case ModelPackage.CORRELATION__COHERENCE:
				return getCoherence();
			case ModelPackage.CORRELATION__PHASE:
				return getPhase();
			case ModelPackage.CORRELATION__TABLE:
				return getTable();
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
			case ModelPackage.CORRELATION__INPUTS:
				getInputs().clear();
				getInputs().addAll((Collection<? extends Double>)newValue);
				return;
			case ModelPackage.CORRELATION__COHERENCE:
				setCoherence((Double)newValue);
				return;
			case ModelPackage.CORRELATION__PHASE:
				setPhase((Double)newValue);
				return;
			case ModelPackage.CORRELATION__TABLE:
				setTable((String)newValue);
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
			case ModelPackage.CORRELATION__INPUTS:
				getInputs().clear();
				return;
			case ModelPackage.CORRELATION__COHERENCE:
				setCoherence(COHERENCE_EDEFAULT);
				return;
			case ModelPackage.CORRELATION__PHASE:
				setPhase(PHASE_EDEFAULT);
				return;
			case ModelPackage.CORRELATION__TABLE:
				setTable(TABLE_EDEFAULT);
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
			case ModelPackage.CORRELATION__INPUTS:
				return inputs != null && !inputs.isEmpty();
			case ModelPackage.CORRELATION__COHERENCE:
				return COHERENCE_EDEFAULT == null ? coherence != null : !COHERENCE_EDEFAULT.equals(coherence);
			case ModelPackage.CORRELATION__PHASE:
				return PHASE_EDEFAULT == null ? phase != null : !PHASE_EDEFAULT.equals(phase);
			case ModelPackage.CORRELATION__TABLE:
				return TABLE_EDEFAULT == null ? table != null : !TABLE_EDEFAULT.equals(table);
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
		result.append(" (inputs: ");
		result.append(inputs);
		result.append(", coherence: ");
		result.append(coherence);
		result.append(", phase: ");
		result.append(phase);
		result.append(", table: ");
		result.append(table);
		result.append(')');
		return result.toString();
	}

} //CorrelationImpl
