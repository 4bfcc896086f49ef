/**
 */
package org.striation.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.striation.model.Excitation;
import org.striation.model.ModelPackage;
import org.striation.model.Setting;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Excitation</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getBase <em>Base</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getForce <em>Force</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getNode <em>Node</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getHarmonic <em>Harmonic</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getLoadCase <em>Load Case</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getPer <em>Per</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getPsd <em>Psd</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getJoin <em>Join</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getSignal <em>Signal</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getProfile <em>Profile</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getColumn <em>Column</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getAmplitude <em>Amplitude</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getFrequency <em>Frequency</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getPhase <em>Phase</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getScale <em>Scale</em>}</li>
 *   <li>{@link org.striation.model.impl.ExcitationImpl#getOptions <em>Options</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ExcitationImpl extends MinimalEObjectImpl.Container implements Excitation {
	/**
	 * The default value of the '{@link #getBase() <em>Base</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBase()
	 * @generated
	 * @ordered
	 */
	protected static final String BASE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBase() <em>Base</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBase()
	 * @generated
	 * @ordered
	 */
	protected String base = BASE_EDEFAULT;

	/**
	 * The default value of the '{@link #getForce() <em>Force</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForce()
	 * @generated
	 * @ordered
	 */
	protected static final String FORCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getForce() <em>Force</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForce()
	 * @generated
	 * @ordered
	 */
	protected String force = FORCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getNode() <em>Node</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNode()
	 * @generated
	 * @ordered
	 */
	protected static final String NODE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNode() <em>Node</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNode()
	 * @generated
	 * @ordered
	 */
	protected String node = NODE_EDEFAULT;

	/**
	 * The default value of the '{@link #getHarmonic() <em>Harmonic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHarmonic()
	 * @generated
	 * @ordered
	 */
	protected static final String HARMONIC_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHarmonic() <em>Harmonic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHarmonic()
	 * @generated
	 * @ordered
	 */
	protected String harmonic = HARMONIC_EDEFAULT;

	/**
	 * The default value of the '{@link #getLoadCase() <em>Load Case</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadCase()
	 * @generated
	 * @ordered
	 */
	protected static final String LOAD_CASE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLoadCase() <em>Load Case</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadCase()
	 * @generated
	 * @ordered
	 */
	protected String loadCase = LOAD_CASE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPer() <em>Per</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPer()
	 * @generated
	 * @ordered
	 */
	protected static final String PER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPer() <em>Per</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPer()
	 * @generated
	 * @ordered
	 */
	protected String per = PER_EDEFAULT;

	/**
	 * The default value of the '{@link #getPsd() <em>Psd</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPsd()
	 * @generated
	 * @ordered
	 */
	protected static final String PSD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPsd() <em>Psd</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPsd()
	 * @generated
	 * @ordered
	 */
	protected String psd = PSD_EDEFAULT;

	/**
	 * The default value of the '{@link #getJoin() <em>Join</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJoin()
	 * @generated
	 * @ordered
	 */
	protected static final String JOIN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getJoin() <em>Join</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJoin()
	 * @generated
	 * @ordered
	 */
	protected String join = JOIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getSignal() <em>Signal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSignal()
	 * @generated
	 * @ordered
	 */
	protected static final String SIGNAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSignal() <em>Signal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSignal()
	 * @generated
	 * @ordered
	 */
	protected String signal = SIGNAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getProfile() <em>Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProfile()
	 * @generated
	 * @ordered
	 */
	protected static final String PROFILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getProfile() <em>Profile</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProfile()
	 * @generated
	 * @ordered
	 */
	protected String profile = PROFILE_EDEFAULT;

	/**
	 * The default value of the '{@link #getColumn() <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumn()
	 * @generated
	 * @ordered
	 */
	protected static final String COLUMN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getColumn() <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumn()
	 * @generated
	 * @ordered
	 */
	protected String column = COLUMN_EDEFAULT;

	/**
	 * The default value of the '{@link #getAmplitude() <em>Amplitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmplitude()
	 * @generated
	 * @ordered
	 */
	protected static final String AMPLITUDE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAmplitude() <em>Amplitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmplitude()
	 * @generated
	 * @ordered
	 */
	protected String amplitude = AMPLITUDE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFrequency() <em>Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequency()
	 * @generated
	 * @ordered
	 */
	protected static final Double FREQUENCY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrequency() <em>Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequency()
	 * @generated
	 * @ordered
	 */
	protected Double frequency = FREQUENCY_EDEFAULT;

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
	 * The default value of the '{@link #getScale() <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScale()
	 * @generated
	 * @ordered
	 */
	protected static final double SCALE_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getScale() <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScale()
	 * @generated
	 * @ordered
	 */
	protected double scale = SCALE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOptions() <em>Options</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOptions()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> options;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ExcitationImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.EXCITATION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBase() {
		return base;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBase(String newBase) {
		String oldBase = base;
		base = newBase;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__BASE, oldBase, base));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getForce() {
		return force;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForce(String newForce) {
		String oldForce = force;
		force = newForce;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__FORCE, oldForce, force));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNode() {
		return node;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNode(String newNode) {
		String oldNode = node;
		node = newNode;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__NODE, oldNode, node));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getHarmonic() {
		return harmonic;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHarmonic(String newHarmonic) {
		String oldHarmonic = harmonic;
		harmonic = newHarmonic;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__HARMONIC, oldHarmonic, harmonic));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLoadCase() {
		return loadCase;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLoadCase(String newLoadCase) {
		String oldLoadCase = loadCase;
		loadCase = newLoadCase;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__LOAD_CASE, oldLoadCase, loadCase));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPer() {
		return per;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPer(String newPer) {
		String oldPer = per;
		per = newPer;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__PER, oldPer, per));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPsd() {
		return psd;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPsd(String newPsd) {
		String oldPsd = psd;
		psd = newPsd;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__PSD, oldPsd, psd));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getJoin() {
		return join;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setJoin(String newJoin) {
		String oldJoin = join;
		join = newJoin;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__JOIN, oldJoin, join));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSignal() {
		return signal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSignal(String newSignal) {
		String oldSignal = signal;
		signal = newSignal;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__SIGNAL, oldSignal, signal));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getProfile() {
		return profile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProfile(String newProfile) {
		String oldProfile = profile;
		profile = newProfile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__PROFILE, oldProfile, profile));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getColumn() {
		return column;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setColumn(String newColumn) {
		String oldColumn = column;
		column = newColumn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__COLUMN, oldColumn, column));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAmplitude() {
		return amplitude;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAmplitude(String newAmplitude) {
		String oldAmplitude = amplitude;
		amplitude = newAmplitude;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__AMPLITUDE, oldAmplitude, amplitude));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFrequency() {
		return frequency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrequency(Double newFrequency) {
		Double oldFrequency = frequency;
		frequency = newFrequency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__FREQUENCY, oldFrequency, frequency));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__PHASE, oldPhase, phase));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getScale() {
		return scale;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScale(double newScale) {
		double oldScale = scale;
		scale = newScale;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EXCITATION__SCALE, oldScale, scale));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getOptions() {
		if (options == null) {
			options = new EObjectContainmentEList<Setting>(Setting.class, this, ModelPackage.EXCITATION__OPTIONS);
		}
		return options;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.EXCITATION__OPTIONS:
				return ((InternalEList<?>)getOptions()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.EXCITATION__BASE:
				return getBase();
			case ModelPackage.EXCITATION__FORCE:
				return getForce();
			case ModelPackage.EXCITATION__NODE:
				return getNode();
			case ModelPackage.EXCITATION__HARMONIC:
				return getHarmonic();
			case ModelPackage.EXCITATION__LOAD_CASE:
				return getLoadCase();
			case ModelPackage.EXCITATION__PER:
				return getPer();
			case ModelPackage.EXCITATION__PSD:
				return getPsd();
			case ModelPackage.EXCITATION__JOIN:
				return getJoin();
			case ModelPackage.EXCITATION__SIGNAL:
				return getSignal();
			case ModelPackage.EXCITATION__PROFILE:
				return getProfile();
			case ModelPackage.EXCITATION__COLUMN:
				return getColumn();
			case ModelPackage.EXCITATION__AMPLITUDE:
				return getAmplitude();
			case ModelPackage.EXCITATION__FREQUENCY:
				return getFrequency();
			case ModelPackage.EXCITATION__PHASE:
				return getPhase();
			case ModelPackage.EXCITATION__SCALE:
				return getScale();
			case ModelPackage.EXCITATION__OPTIONS:
				return getOptions();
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
			case ModelPackage.EXCITATION__BASE:
				setBase((String)newValue);
				return;
			case ModelPackage.EXCITATION__FORCE:
				setForce((String)newValue);
				return;
			case ModelPackage.EXCITATION__NODE:
				setNode((String)newValue);
				return;
			case ModelPackage.EXCITATION__HARMONIC:
				setHarmonic((String)newValue);
				return;
			case ModelPackage.EXCITATION__LOAD_CASE:
				setLoadCase((String)newValue);
				return;
			case ModelPackage.EXCITATION__PER:
				setPer((String)newValue);
				return;
			case ModelPackage.EXCITATION__PSD:
				setPsd((String)newValue);
				return;
			case ModelPackage.EXCITATION__JOIN:
				setJoin((String)newValue);
				return;
			case ModelPackage.EXCITATION__SIGNAL:
				setSignal((String)newValue);
				return;
			case ModelPackage.EXCITATION__PROFILE:
				setProfile((String)newValue);
				return;
			case ModelPackage.EXCITATION__COLUMN:
				setColumn((String)newValue);
				return;
			case ModelPackage.EXCITATION__AMPLITUDE:
				setAmplitude((String)newValue);
				return;
			case ModelPackage.EXCITATION__FREQUENCY:
				setFrequency((Double)newValue);
				return;
			case ModelPackage.EXCITATION__PHASE:
				setPhase((Double)newValue);
				return;
			case ModelPackage.EXCITATION__SCALE:
				setScale((Double)newValue);
				return;
			case ModelPackage.EXCITATION__OPTIONS:
				getOptions().clear();
				getOptions().addAll((Collection<? extends Setting>)newValue);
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
			case ModelPackage.EXCITATION__BASE:
				setBase(BASE_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__FORCE:
				setForce(FORCE_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__NODE:
				setNode(NODE_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__HARMONIC:
				setHarmonic(HARMONIC_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__LOAD_CASE:
				setLoadCase(LOAD_CASE_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__PER:
				setPer(PER_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__PSD:
				setPsd(PSD_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__JOIN:
				setJoin(JOIN_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__SIGNAL:
				setSignal(SIGNAL_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__PROFILE:
				setProfile(PROFILE_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__COLUMN:
				setColumn(COLUMN_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__AMPLITUDE:
				setAmplitude(AMPLITUDE_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__FREQUENCY:
				setFrequency(FREQUENCY_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__PHASE:
				setPhase(PHASE_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__SCALE:
				setScale(SCALE_EDEFAULT);
				return;
			case ModelPackage.EXCITATION__OPTIONS:
				getOptions().clear();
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
			case ModelPackage.EXCITATION__BASE:
				return BASE_EDEFAULT == null ? base != null : !BASE_EDEFAULT.equals(base);
			case ModelPackage.EXCITATION__FORCE:
				return FORCE_EDEFAULT == null ? force != null : !FORCE_EDEFAULT.equals(force);
			case ModelPackage.EXCITATION__NODE:
				return NODE_EDEFAULT == null ? node != null : !NODE_EDEFAULT.equals(node);
			case ModelPackage.EXCITATION__HARMONIC:
				return HARMONIC_EDEFAULT == null ? harmonic != null : !HARMONIC_EDEFAULT.equals(harmonic);
			case ModelPackage.EXCITATION__LOAD_CASE:
				return LOAD_CASE_EDEFAULT == null ? loadCase != null : !LOAD_CASE_EDEFAULT.equals(loadCase);
			case ModelPackage.EXCITATION__PER:
				return PER_EDEFAULT == null ? per != null : !PER_EDEFAULT.equals(per);
			case ModelPackage.EXCITATION__PSD:
				return PSD_EDEFAULT == null ? psd != null : !PSD_EDEFAULT.equals(psd);
			case ModelPackage.EXCITATION__JOIN:
				return JOIN_EDEFAULT == null ? join != null : !JOIN_EDEFAULT.equals(join);
			case ModelPackage.EXCITATION__SIGNAL:
				return SIGNAL_EDEFAULT == null ? signal != null : !SIGNAL_EDEFAULT.equals(signal);
			case ModelPackage.EXCITATION__PROFILE:
				return PROFILE_EDEFAULT == null ? profile != null : !PROFILE_EDEFAULT.equals(profile);
			case ModelPackage.EXCITATION__COLUMN:
				return COLUMN_EDEFAULT == null ? column != null : !COLUMN_EDEFAULT.equals(column);
			case ModelPackage.EXCITATION__AMPLITUDE:
				return AMPLITUDE_EDEFAULT == null ? amplitude != null : !AMPLITUDE_EDEFAULT.equals(amplitude);
			case ModelPackage.EXCITATION__FREQUENCY:
				return FREQUENCY_EDEFAULT == null ? frequency != null : !FREQUENCY_EDEFAULT.equals(frequency);
			case ModelPackage.EXCITATION__PHASE:
				return PHASE_EDEFAULT == null ? phase != null : !PHASE_EDEFAULT.equals(phase);
			case ModelPackage.EXCITATION__SCALE:
				return scale != SCALE_EDEFAULT;
			case ModelPackage.EXCITATION__OPTIONS:
				return options != null && !options.isEmpty();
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
		result.append(" (base: ");
		result.append(base);
		result.append(", force: ");
		result.append(force);
		result.append(", node: ");
		result.append(node);
		result.append(", harmonic: ");
		result.append(harmonic);
		result.append(", loadCase: ");
		result.append(loadCase);
		result.append(", per: ");
		result.append(per);
		result.append(", psd: ");
		result.append(psd);
		result.append(", join: ");
		result.append(join);
		result.append(", signal: ");
		result.append(signal);
		result.append(", profile: ");
		result.append(profile);
		result.append(", column: ");
		result.append(column);
		result.append(", amplitude: ");
		result.append(amplitude);
		result.append(", frequency: ");
		result.append(frequency);
		result.append(", phase: ");
		result.append(phase);
		result.append(", scale: ");
		result.append(scale);
		result.append(')');
		return result.toString();
	}

} //ExcitationImpl
