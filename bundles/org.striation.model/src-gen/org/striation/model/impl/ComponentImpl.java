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

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.striation.model.Component;
import org.striation.model.Exclusion;
import org.striation.model.Material;
import org.striation.model.ModelPackage;
import org.striation.model.Modes;
import org.striation.model.NodeSet;
import org.striation.model.Region;
import org.striation.model.Setting;
import org.striation.model.Specimen;
import org.striation.model.Step;
import org.striation.model.Units;
import org.striation.model.Weld;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Component</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getResults <em>Results</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getSpecimen <em>Specimen</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getUnits <em>Units</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getLocations <em>Locations</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getBehaviour <em>Behaviour</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getOptions <em>Options</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getSets <em>Sets</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getRegions <em>Regions</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getExclude <em>Exclude</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getDeck <em>Deck</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getSampler <em>Sampler</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getModes <em>Modes</em>}</li>
 *   <li>{@link org.striation.model.impl.ComponentImpl#getWelds <em>Welds</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ComponentImpl extends MinimalEObjectImpl.Container implements Component {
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
	 * The cached value of the '{@link #getResults() <em>Results</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResults()
	 * @generated
	 * @ordered
	 */
	protected EList<String> results;

	/**
	 * The cached value of the '{@link #getSpecimen() <em>Specimen</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpecimen()
	 * @generated
	 * @ordered
	 */
	protected Specimen specimen;

	/**
	 * The cached value of the '{@link #getMaterial() <em>Material</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterial()
	 * @generated
	 * @ordered
	 */
	protected Material material;

	/**
	 * The cached value of the '{@link #getUnits() <em>Units</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnits()
	 * @generated
	 * @ordered
	 */
	protected Units units;

	/**
	 * The default value of the '{@link #getLocations() <em>Locations</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLocations()
	 * @generated
	 * @ordered
	 */
	protected static final String LOCATIONS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLocations() <em>Locations</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLocations()
	 * @generated
	 * @ordered
	 */
	protected String locations = LOCATIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #getBehaviour() <em>Behaviour</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBehaviour()
	 * @generated
	 * @ordered
	 */
	protected static final String BEHAVIOUR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBehaviour() <em>Behaviour</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBehaviour()
	 * @generated
	 * @ordered
	 */
	protected String behaviour = BEHAVIOUR_EDEFAULT;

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
	 * The cached value of the '{@link #getSets() <em>Sets</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSets()
	 * @generated
	 * @ordered
	 */
	protected EList<NodeSet> sets;

	/**
	 * The cached value of the '{@link #getRegions() <em>Regions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRegions()
	 * @generated
	 * @ordered
	 */
	protected EList<Region> regions;

	/**
	 * The cached value of the '{@link #getExclude() <em>Exclude</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExclude()
	 * @generated
	 * @ordered
	 */
	protected EList<Exclusion> exclude;

	/**
	 * The default value of the '{@link #getDeck() <em>Deck</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeck()
	 * @generated
	 * @ordered
	 */
	protected static final String DECK_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDeck() <em>Deck</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeck()
	 * @generated
	 * @ordered
	 */
	protected String deck = DECK_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSampler() <em>Sampler</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSampler()
	 * @generated
	 * @ordered
	 */
	protected Step sampler;

	/**
	 * The cached value of the '{@link #getModes() <em>Modes</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModes()
	 * @generated
	 * @ordered
	 */
	protected Modes modes;

	/**
	 * The cached value of the '{@link #getWelds() <em>Welds</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWelds()
	 * @generated
	 * @ordered
	 */
	protected EList<Weld> welds;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ComponentImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.COMPONENT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getResults() {
		if (results == null) {
			results = new EDataTypeEList<String>(String.class, this, ModelPackage.COMPONENT__RESULTS);
		}
		return results;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Specimen getSpecimen() {
		return specimen;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSpecimen(Specimen newSpecimen, NotificationChain msgs) {
		Specimen oldSpecimen = specimen;
		specimen = newSpecimen;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__SPECIMEN, oldSpecimen, newSpecimen);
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
	public void setSpecimen(Specimen newSpecimen) {
		if (newSpecimen != specimen) {
			NotificationChain msgs = null;
			if (specimen != null)
				msgs = ((InternalEObject)specimen).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.COMPONENT__SPECIMEN, null, msgs);
			if (newSpecimen != null)
				msgs = ((InternalEObject)newSpecimen).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.COMPONENT__SPECIMEN, null, msgs);
			msgs = basicSetSpecimen(newSpecimen, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__SPECIMEN, newSpecimen, newSpecimen));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Material getMaterial() {
		return material;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaterial(Material newMaterial) {
		Material oldMaterial = material;
		material = newMaterial;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__MATERIAL, oldMaterial, material));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Units getUnits() {
		return units;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetUnits(Units newUnits, NotificationChain msgs) {
		Units oldUnits = units;
		units = newUnits;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__UNITS, oldUnits, newUnits);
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
	public void setUnits(Units newUnits) {
		if (newUnits != units) {
			NotificationChain msgs = null;
			if (units != null)
				msgs = ((InternalEObject)units).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.COMPONENT__UNITS, null, msgs);
			if (newUnits != null)
				msgs = ((InternalEObject)newUnits).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.COMPONENT__UNITS, null, msgs);
			msgs = basicSetUnits(newUnits, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__UNITS, newUnits, newUnits));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLocations() {
		return locations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLocations(String newLocations) {
		String oldLocations = locations;
		locations = newLocations;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__LOCATIONS, oldLocations, locations));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBehaviour() {
		return behaviour;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBehaviour(String newBehaviour) {
		String oldBehaviour = behaviour;
		behaviour = newBehaviour;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__BEHAVIOUR, oldBehaviour, behaviour));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getOptions() {
		if (options == null) {
			options = new EObjectContainmentEList<Setting>(Setting.class, this, ModelPackage.COMPONENT__OPTIONS);
		}
		return options;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<NodeSet> getSets() {
		if (sets == null) {
			sets = new EObjectContainmentEList<NodeSet>(NodeSet.class, this, ModelPackage.COMPONENT__SETS);
		}
		return sets;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Region> getRegions() {
		if (regions == null) {
			regions = new EObjectContainmentEList<Region>(Region.class, this, ModelPackage.COMPONENT__REGIONS);
		}
		return regions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Exclusion> getExclude() {
		if (exclude == null) {
			exclude = new EObjectContainmentEList<Exclusion>(Exclusion.class, this, ModelPackage.COMPONENT__EXCLUDE);
		}
		return exclude;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDeck() {
		return deck;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDeck(String newDeck) {
		String oldDeck = deck;
		deck = newDeck;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__DECK, oldDeck, deck));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Step getSampler() {
		return sampler;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSampler(Step newSampler, NotificationChain msgs) {
		Step oldSampler = sampler;
		sampler = newSampler;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__SAMPLER, oldSampler, newSampler);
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
	public void setSampler(Step newSampler) {
		if (newSampler != sampler) {
			NotificationChain msgs = null;
			if (sampler != null)
				msgs = ((InternalEObject)sampler).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.COMPONENT__SAMPLER, null, msgs);
			if (newSampler != null)
				msgs = ((InternalEObject)newSampler).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.COMPONENT__SAMPLER, null, msgs);
			msgs = basicSetSampler(newSampler, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__SAMPLER, newSampler, newSampler));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Modes getModes() {
		return modes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetModes(Modes newModes, NotificationChain msgs) {
		Modes oldModes = modes;
		modes = newModes;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__MODES, oldModes, newModes);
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
	public void setModes(Modes newModes) {
		if (newModes != modes) {
			NotificationChain msgs = null;
			if (modes != null)
				msgs = ((InternalEObject)modes).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.COMPONENT__MODES, null, msgs);
			if (newModes != null)
				msgs = ((InternalEObject)newModes).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.COMPONENT__MODES, null, msgs);
			msgs = basicSetModes(newModes, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.COMPONENT__MODES, newModes, newModes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Weld> getWelds() {
		if (welds == null) {
			welds = new EObjectContainmentEList<Weld>(Weld.class, this, ModelPackage.COMPONENT__WELDS);
		}
		return welds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.COMPONENT__SPECIMEN:
				return basicSetSpecimen(null, msgs);
			case ModelPackage.COMPONENT__UNITS:
				return basicSetUnits(null, msgs);
			case ModelPackage.COMPONENT__OPTIONS:
				return ((InternalEList<?>)getOptions()).basicRemove(otherEnd, msgs);
			case ModelPackage.COMPONENT__SETS:
				return ((InternalEList<?>)getSets()).basicRemove(otherEnd, msgs);
			case ModelPackage.COMPONENT__REGIONS:
				return ((InternalEList<?>)getRegions()).basicRemove(otherEnd, msgs);
			case ModelPackage.COMPONENT__EXCLUDE:
				return ((InternalEList<?>)getExclude()).basicRemove(otherEnd, msgs);
			case ModelPackage.COMPONENT__SAMPLER:
				return basicSetSampler(null, msgs);
			case ModelPackage.COMPONENT__MODES:
				return basicSetModes(null, msgs);
			case ModelPackage.COMPONENT__WELDS:
				return ((InternalEList<?>)getWelds()).basicRemove(otherEnd, msgs);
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
			case ModelPackage.COMPONENT__NAME:
				return getName();
			case ModelPackage.COMPONENT__RESULTS:
				return getResults();
			case ModelPackage.COMPONENT__SPECIMEN:
				return getSpecimen();
			case ModelPackage.COMPONENT__MATERIAL:
				return getMaterial();
			case ModelPackage.COMPONENT__UNITS:
				return getUnits();
			case ModelPackage.COMPONENT__LOCATIONS:
				return getLocations();
			case ModelPackage.COMPONENT__BEHAVIOUR:
				return getBehaviour();
			case ModelPackage.COMPONENT__OPTIONS:
				return getOptions();
			case ModelPackage.COMPONENT__SETS:
				return getSets();
			case ModelPackage.COMPONENT__REGIONS:
				return getRegions();
			case ModelPackage.COMPONENT__EXCLUDE:
				return getExclude();
			case ModelPackage.COMPONENT__DECK:
				return getDeck();
			case ModelPackage.COMPONENT__SAMPLER:
				return getSampler();
			case ModelPackage.COMPONENT__MODES:
				return getModes();
			case ModelPackage.COMPONENT__WELDS:
				return getWelds();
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
			case ModelPackage.COMPONENT__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.COMPONENT__RESULTS:
				getResults().clear();
				getResults().addAll((Collection<? extends String>)newValue);
				return;
			case ModelPackage.COMPONENT__SPECIMEN:
				setSpecimen((Specimen)newValue);
				return;
			case ModelPackage.COMPONENT__MATERIAL:
				setMaterial((Material)newValue);
				return;
			case ModelPackage.COMPONENT__UNITS:
				setUnits((Units)newValue);
				return;
			case ModelPackage.COMPONENT__LOCATIONS:
				setLocations((String)newValue);
				return;
			case ModelPackage.COMPONENT__BEHAVIOUR:
				setBehaviour((String)newValue);
				return;
			case ModelPackage.COMPONENT__OPTIONS:
				getOptions().clear();
				getOptions().addAll((Collection<? extends Setting>)newValue);
				return;
			case ModelPackage.COMPONENT__SETS:
				getSets().clear();
				getSets().addAll((Collection<? extends NodeSet>)newValue);
				return;
			case ModelPackage.COMPONENT__REGIONS:
				getRegions().clear();
				getRegions().addAll((Collection<? extends Region>)newValue);
				return;
			case ModelPackage.COMPONENT__EXCLUDE:
				getExclude().clear();
				getExclude().addAll((Collection<? extends Exclusion>)newValue);
				return;
			case ModelPackage.COMPONENT__DECK:
				setDeck((String)newValue);
				return;
			case ModelPackage.COMPONENT__SAMPLER:
				setSampler((Step)newValue);
				return;
			case ModelPackage.COMPONENT__MODES:
				setModes((Modes)newValue);
				return;
			case ModelPackage.COMPONENT__WELDS:
				getWelds().clear();
				getWelds().addAll((Collection<? extends Weld>)newValue);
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
			case ModelPackage.COMPONENT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.COMPONENT__RESULTS:
				getResults().clear();
				return;
			case ModelPackage.COMPONENT__SPECIMEN:
				setSpecimen((Specimen)null);
				return;
			case ModelPackage.COMPONENT__MATERIAL:
				setMaterial((Material)null);
				return;
			case ModelPackage.COMPONENT__UNITS:
				setUnits((Units)null);
				return;
			case ModelPackage.COMPONENT__LOCATIONS:
				setLocations(LOCATIONS_EDEFAULT);
				return;
			case ModelPackage.COMPONENT__BEHAVIOUR:
				setBehaviour(BEHAVIOUR_EDEFAULT);
				return;
			case ModelPackage.COMPONENT__OPTIONS:
				getOptions().clear();
				return;
			case ModelPackage.COMPONENT__SETS:
				getSets().clear();
				return;
			case ModelPackage.COMPONENT__REGIONS:
				getRegions().clear();
				return;
			case ModelPackage.COMPONENT__EXCLUDE:
				getExclude().clear();
				return;
			case ModelPackage.COMPONENT__DECK:
				setDeck(DECK_EDEFAULT);
				return;
			case ModelPackage.COMPONENT__SAMPLER:
				setSampler((Step)null);
				return;
			case ModelPackage.COMPONENT__MODES:
				setModes((Modes)null);
				return;
			case ModelPackage.COMPONENT__WELDS:
				getWelds().clear();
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
			case ModelPackage.COMPONENT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.COMPONENT__RESULTS:
				return results != null && !results.isEmpty();
			case ModelPackage.COMPONENT__SPECIMEN:
				return specimen != null;
			case ModelPackage.COMPONENT__MATERIAL:
				return material != null;
			case ModelPackage.COMPONENT__UNITS:
				return units != null;
			case ModelPackage.COMPONENT__LOCATIONS:
				return LOCATIONS_EDEFAULT == null ? locations != null : !LOCATIONS_EDEFAULT.equals(locations);
			case ModelPackage.COMPONENT__BEHAVIOUR:
				return BEHAVIOUR_EDEFAULT == null ? behaviour != null : !BEHAVIOUR_EDEFAULT.equals(behaviour);
			case ModelPackage.COMPONENT__OPTIONS:
				return options != null && !options.isEmpty();
			case ModelPackage.COMPONENT__SETS:
				return sets != null && !sets.isEmpty();
			case ModelPackage.COMPONENT__REGIONS:
				return regions != null && !regions.isEmpty();
			case ModelPackage.COMPONENT__EXCLUDE:
				return exclude != null && !exclude.isEmpty();
			case ModelPackage.COMPONENT__DECK:
				return DECK_EDEFAULT == null ? deck != null : !DECK_EDEFAULT.equals(deck);
			case ModelPackage.COMPONENT__SAMPLER:
				return sampler != null;
			case ModelPackage.COMPONENT__MODES:
				return modes != null;
			case ModelPackage.COMPONENT__WELDS:
				return welds != null && !welds.isEmpty();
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
		result.append(", results: ");
		result.append(results);
		result.append(", locations: ");
		result.append(locations);
		result.append(", behaviour: ");
		result.append(behaviour);
		result.append(", deck: ");
		result.append(deck);
		result.append(')');
		return result.toString();
	}

} //ComponentImpl
