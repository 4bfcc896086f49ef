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

import org.striation.model.Block;
import org.striation.model.Channel;
import org.striation.model.Correlation;
import org.striation.model.Event;
import org.striation.model.Excitation;
import org.striation.model.Load;
import org.striation.model.ModelPackage;
import org.striation.model.Step;
import org.striation.model.Sweep;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Load</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.impl.LoadImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getChannels <em>Channels</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getSteps <em>Steps</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getEvents <em>Events</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getBlocks <em>Blocks</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getAlign <em>Align</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getDuration <em>Duration</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getRandom <em>Random</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getCorrelations <em>Correlations</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getSines <em>Sines</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getSweep <em>Sweep</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getTransient <em>Transient</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getStart <em>Start</em>}</li>
 *   <li>{@link org.striation.model.impl.LoadImpl#getSubsteps <em>Substeps</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LoadImpl extends MinimalEObjectImpl.Container implements Load {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The cached value of the '{@link #getChannels() <em>Channels</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChannels()
	 * @generated
	 * @ordered
	 */
	protected EList<Channel> channels;

	/**
	 * The default value of the '{@link #getSteps() <em>Steps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSteps()
	 * @generated
	 * @ordered
	 */
	protected static final String STEPS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSteps() <em>Steps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSteps()
	 * @generated
	 * @ordered
	 */
	protected String steps = STEPS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getEvents() <em>Events</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEvents()
	 * @generated
	 * @ordered
	 */
	protected EList<Event> events;

	/**
	 * The cached value of the '{@link #getBlocks() <em>Blocks</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBlocks()
	 * @generated
	 * @ordered
	 */
	protected EList<Block> blocks;

	/**
	 * The default value of the '{@link #getAlign() <em>Align</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlign()
	 * @generated
	 * @ordered
	 */
	protected static final String ALIGN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAlign() <em>Align</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlign()
	 * @generated
	 * @ordered
	 */
	protected String align = ALIGN_EDEFAULT;

	/**
	 * The default value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected static final Double LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected Double length = LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected static final String UNIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected String unit = UNIT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected Step kind;

	/**
	 * The default value of the '{@link #getDuration() <em>Duration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDuration()
	 * @generated
	 * @ordered
	 */
	protected static final Double DURATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDuration() <em>Duration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDuration()
	 * @generated
	 * @ordered
	 */
	protected Double duration = DURATION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRandom() <em>Random</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRandom()
	 * @generated
	 * @ordered
	 */
	protected EList<Excitation> random;

	/**
	 * The cached value of the '{@link #getCorrelations() <em>Correlations</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrelations()
	 * @generated
	 * @ordered
	 */
	protected EList<Correlation> correlations;

	/**
	 * The cached value of the '{@link #getSines() <em>Sines</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSines()
	 * @generated
	 * @ordered
	 */
	protected EList<Excitation> sines;

	/**
	 * The cached value of the '{@link #getSweep() <em>Sweep</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSweep()
	 * @generated
	 * @ordered
	 */
	protected Sweep sweep;

	/**
	 * The cached value of the '{@link #getTransient() <em>Transient</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransient()
	 * @generated
	 * @ordered
	 */
	protected EList<Excitation> transient_;

	/**
	 * The default value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected static final String START_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected String start = START_EDEFAULT;

	/**
	 * The default value of the '{@link #getSubsteps() <em>Substeps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSubsteps()
	 * @generated
	 * @ordered
	 */
	protected static final Double SUBSTEPS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSubsteps() <em>Substeps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSubsteps()
	 * @generated
	 * @ordered
	 */
	protected Double substeps = SUBSTEPS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LoadImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.LOAD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOAD__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Channel> getChannels() {
		if (channels == null) {
			channels = new EObjectContainmentEList<Channel>(Channel.class, this, ModelPackage.LOAD__CHANNELS);
		}
		return channels;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSteps() {
		return steps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSteps(String newSteps) {
		String oldSteps = steps;
		steps = newSteps;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOAD__STEPS, oldSteps, steps));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Event> getEvents() {
		if (events == null) {
			events = new EObjectContainmentEList<Event>(Event.class, this, ModelPackage.LOAD__EVENTS);
		}
		return events;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Block> getBlocks() {
		if (blocks == null) {
			blocks = new EObjectContainmentEList<Block>(Block.class, this, ModelPackage.LOAD__BLOCKS);
		}
		return blocks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAlign() {
		return align;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAlign(String newAlign) {
		String oldAlign = align;
		align = newAlign;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOAD__ALIGN, oldAlign, align));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLength() {
		return length;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLength(Double newLength) {
		Double oldLength = length;
		length = newLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOAD__LENGTH, oldLength, length));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getUnit() {
		return unit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUnit(String newUnit) {
		String oldUnit = unit;
		unit = newUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOAD__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Step getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetKind(Step newKind, NotificationChain msgs) {
		Step oldKind = kind;
		kind = newKind;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.LOAD__KIND, oldKind, newKind);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(Step newKind) {
		if (newKind != kind) {
			NotificationChain msgs = null;
			if (kind != null)
				msgs = ((InternalEObject)kind).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.LOAD__KIND, null, msgs);
			if (newKind != null)
				msgs = ((InternalEObject)newKind).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.LOAD__KIND, null, msgs);
			msgs = basicSetKind(newKind, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOAD__KIND, newKind, newKind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDuration() {
		return duration;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDuration(Double newDuration) {
		Double oldDuration = duration;
		duration = newDuration;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOAD__DURATION, oldDuration, duration));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Excitation> getRandom() {
		if (random == null) {
			random = new EObjectContainmentEList<Excitation>(Excitation.class, this, ModelPackage.LOAD__RANDOM);
		}
		return random;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Correlation> getCorrelations() {
		if (correlations == null) {
			correlations = new EObjectContainmentEList<Correlation>(Correlation.class, this, ModelPackage.LOAD__CORRELATIONS);
		}
		return correlations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Excitation> getSines() {
		if (sines == null) {
			sines = new EObjectContainmentEList<Excitation>(Excitation.class, this, ModelPackage.LOAD__SINES);
		}
		return sines;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Sweep getSweep() {
		return sweep;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSweep(Sweep newSweep, NotificationChain msgs) {
		Sweep oldSweep = sweep;
		sweep = newSweep;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.LOAD__SWEEP, oldSweep, newSweep);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSweep(Sweep newSweep) {
		if (newSweep != sweep) {
			NotificationChain msgs = null;
			if (sweep != null)
				msgs = ((InternalEObject)sweep).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.LOAD__SWEEP, null, msgs);
			if (newSweep != null)
				msgs = ((InternalEObject)newSweep).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.LOAD__SWEEP, null, msgs);
			msgs = basicSetSweep(newSweep, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOAD__SWEEP, newSweep, newSweep));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Excitation> getTransient() {
		if (transient_ == null) {
			transient_ = new EObjectContainmentEList<Excitation>(Excitation.class, this, ModelPackage.LOAD__TRANSIENT);
		}
		return transient_;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStart() {
		return start;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStart(String newStart) {
		String oldStart = start;
		start = newStart;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOAD__START, oldStart, start));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSubsteps() {
		return substeps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSubsteps(Double newSubsteps) {
		Double oldSubsteps = substeps;
		substeps = newSubsteps;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOAD__SUBSTEPS, oldSubsteps, substeps));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.LOAD__CHANNELS:
				return ((InternalEList<?>)getChannels()).basicRemove(otherEnd, msgs);
			case ModelPackage.LOAD__EVENTS:
				return ((InternalEList<?>)getEvents()).basicRemove(otherEnd, msgs);
			case ModelPackage.LOAD__BLOCKS:
				return ((InternalEList<?>)getBlocks()).basicRemove(otherEnd, msgs);
			case ModelPackage.LOAD__KIND:
				return basicSetKind(null, msgs);
			case ModelPackage.LOAD__RANDOM:
				return ((InternalEList<?>)getRandom()).basicRemove(otherEnd, msgs);
			case ModelPackage.LOAD__CORRELATIONS:
				return ((InternalEList<?>)getCorrelations()).basicRemove(otherEnd, msgs);
			case ModelPackage.LOAD__SINES:
				return ((InternalEList<?>)getSines()).basicRemove(otherEnd, msgs);
			case ModelPackage.LOAD__SWEEP:
				return basicSetSweep(null, msgs);
			case ModelPackage.LOAD__TRANSIENT:
				return ((InternalEList<?>)getTransient()).basicRemove(otherEnd, msgs);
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
			case ModelPackage.LOAD__NAME:
				return getName();
			case ModelPackage.LOAD__CHANNELS:
				return getChannels();
			case ModelPackage.LOAD__STEPS:
				return getSteps();
			case ModelPackage.LOAD__EVENTS:
				return getEvents();
			case ModelPackage.LOAD__BLOCKS:
				return getBlocks();
			case ModelPackage.LOAD__ALIGN:
				return getAlign();
			case ModelPackage.LOAD__LENGTH:
				return getLength();
			case ModelPackage.LOAD__UNIT:
				return getUnit();
			case ModelPackage.LOAD__KIND:
				return getKind();
			case ModelPackage.LOAD__DURATION:
				return getDuration();
			case ModelPackage.LOAD__RANDOM:
				return getRandom();
			case ModelPackage.LOAD__CORRELATIONS:
				return getCorrelations();
			case ModelPackage.LOAD__SINES:
				return getSines();
			case ModelPackage.LOAD__SWEEP:
				return getSweep();
			case ModelPackage.LOAD__TRANSIENT:
				return getTransient();
			case ModelPackage.LOAD__START:
				return getStart();
			case ModelPackage.LOAD__SUBSTEPS:
				return getSubsteps();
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
			case ModelPackage.LOAD__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.LOAD__CHANNELS:
				getChannels().clear();
				getChannels().addAll((Collection<? extends Channel>)newValue);
				return;
			case ModelPackage.LOAD__STEPS:
				setSteps((String)newValue);
				return;
			case ModelPackage.LOAD__EVENTS:
				getEvents().clear();
				getEvents().addAll((Collection<? extends Event>)newValue);
				return;
			case ModelPackage.LOAD__BLOCKS:
				getBlocks().clear();
				getBlocks().addAll((Collection<? extends Block>)newValue);
				return;
			case ModelPackage.LOAD__ALIGN:
				setAlign((String)newValue);
				return;
			case ModelPackage.LOAD__LENGTH:
				setLength((Double)newValue);
				return;
			case ModelPackage.LOAD__UNIT:
				setUnit((String)newValue);
				return;
			case ModelPackage.LOAD__KIND:
				setKind((Step)newValue);
				return;
			case ModelPackage.LOAD__DURATION:
				setDuration((Double)newValue);
				return;
			case ModelPackage.LOAD__RANDOM:
				getRandom().clear();
				getRandom().addAll((Collection<? extends Excitation>)newValue);
				return;
			case ModelPackage.LOAD__CORRELATIONS:
				getCorrelations().clear();
				getCorrelations().addAll((Collection<? extends Correlation>)newValue);
				return;
			case ModelPackage.LOAD__SINES:
				getSines().clear();
				getSines().addAll((Collection<? extends Excitation>)newValue);
				return;
			case ModelPackage.LOAD__SWEEP:
				setSweep((Sweep)newValue);
				return;
			case ModelPackage.LOAD__TRANSIENT:
				getTransient().clear();
				getTransient().addAll((Collection<? extends Excitation>)newValue);
				return;
			case ModelPackage.LOAD__START:
				setStart((String)newValue);
				return;
			case ModelPackage.LOAD__SUBSTEPS:
				setSubsteps((Double)newValue);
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
			case ModelPackage.LOAD__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.LOAD__CHANNELS:
				getChannels().clear();
				return;
			case ModelPackage.LOAD__STEPS:
				setSteps(STEPS_EDEFAULT);
				return;
			case ModelPackage.LOAD__EVENTS:
				getEvents().clear();
				return;
			case ModelPackage.LOAD__BLOCKS:
				getBlocks().clear();
				return;
			case ModelPackage.LOAD__ALIGN:
				setAlign(ALIGN_EDEFAULT);
				return;
			case ModelPackage.LOAD__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case ModelPackage.LOAD__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case ModelPackage.LOAD__KIND:
				setKind((Step)null);
				return;
			case ModelPackage.LOAD__DURATION:
				setDuration(DURATION_EDEFAULT);
				return;
			case ModelPackage.LOAD__RANDOM:
				getRandom().clear();
				return;
			case ModelPackage.LOAD__CORRELATIONS:
				getCorrelations().clear();
				return;
			case ModelPackage.LOAD__SINES:
				getSines().clear();
				return;
			case ModelPackage.LOAD__SWEEP:
				setSweep((Sweep)null);
				return;
			case ModelPackage.LOAD__TRANSIENT:
				getTransient().clear();
				return;
			case ModelPackage.LOAD__START:
				setStart(START_EDEFAULT);
				return;
			case ModelPackage.LOAD__SUBSTEPS:
				setSubsteps(SUBSTEPS_EDEFAULT);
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
			case ModelPackage.LOAD__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.LOAD__CHANNELS:
				return channels != null && !channels.isEmpty();
			case ModelPackage.LOAD__STEPS:
				return STEPS_EDEFAULT == null ? steps != null : !STEPS_EDEFAULT.equals(steps);
			case ModelPackage.LOAD__EVENTS:
				return events != null && !events.isEmpty();
			case ModelPackage.LOAD__BLOCKS:
				return blocks != null && !blocks.isEmpty();
			case ModelPackage.LOAD__ALIGN:
				return ALIGN_EDEFAULT == null ? align != null : !ALIGN_EDEFAULT.equals(align);
			case ModelPackage.LOAD__LENGTH:
				return LENGTH_EDEFAULT == null ? length != null : !LENGTH_EDEFAULT.equals(length);
			case ModelPackage.LOAD__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case ModelPackage.LOAD__KIND:
				return kind != null;
			case ModelPackage.LOAD__DURATION:
				return DURATION_EDEFAULT == null ? duration != null : !DURATION_EDEFAULT.equals(duration);
			case ModelPackage.LOAD__RANDOM:
				return random != null && !random.isEmpty();
			case ModelPackage.LOAD__CORRELATIONS:
				return correlations != null && !correlations.isEmpty();
			case ModelPackage.LOAD__SINES:
				return sines != null && !sines.isEmpty();
			case ModelPackage.LOAD__SWEEP:
				return sweep != null;
			case ModelPackage.LOAD__TRANSIENT:
				return transient_ != null && !transient_.isEmpty();
			case ModelPackage.LOAD__START:
				return START_EDEFAULT == null ? start != null : !START_EDEFAULT.equals(start);
			case ModelPackage.LOAD__SUBSTEPS:
				return SUBSTEPS_EDEFAULT == null ? substeps != null : !SUBSTEPS_EDEFAULT.equals(substeps);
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
		result.append(" (name: ");
		result.append(name);
		result.append(", steps: ");
		result.append(steps);
		result.append(", align: ");
		result.append(align);
		result.append(", length: ");
		result.append(length);
		result.append(", unit: ");
		result.append(unit);
		result.append(", duration: ");
		result.append(duration);
		result.append(", start: ");
		result.append(start);
		result.append(", substeps: ");
		result.append(substeps);
		result.append(')');
		return result.toString();
	}

} //LoadImpl
