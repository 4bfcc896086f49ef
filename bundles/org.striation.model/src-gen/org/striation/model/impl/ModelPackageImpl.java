/**
 */
package org.striation.model.impl;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.striation.model.Analysis;
import org.striation.model.Block;
import org.striation.model.Channel;
import org.striation.model.Component;
import org.striation.model.Correlation;
import org.striation.model.Event;
import org.striation.model.Excitation;
import org.striation.model.Exclusion;
import org.striation.model.Load;
import org.striation.model.Material;
import org.striation.model.ModelFactory;
import org.striation.model.ModelPackage;
import org.striation.model.Modes;
import org.striation.model.NodeSet;
import org.striation.model.Project;
import org.striation.model.Region;
import org.striation.model.Requirement;
import org.striation.model.Result;
import org.striation.model.Setting;
import org.striation.model.Sine;
import org.striation.model.Specimen;
import org.striation.model.Step;
import org.striation.model.Sweep;
import org.striation.model.Units;
import org.striation.model.Weld;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Package</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class ModelPackageImpl extends EPackageImpl implements ModelPackage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass projectEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass settingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass materialEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass componentEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass unitsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass specimenEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass nodeSetEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass regionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass exclusionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass loadEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass channelEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sineEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass eventEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass blockEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass analysisEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass requirementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass resultEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass stepEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass modesEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass excitationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass correlationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sweepEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass weldEClass = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.striation.model.ModelPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private ModelPackageImpl() {
		super(eNS_URI, ModelFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link ModelPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static ModelPackage init() {
		if (isInited) return (ModelPackage)EPackage.Registry.INSTANCE.getEPackage(ModelPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredModelPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		ModelPackageImpl theModelPackage = registeredModelPackage instanceof ModelPackageImpl ? (ModelPackageImpl)registeredModelPackage : new ModelPackageImpl();

		isInited = true;

		// Create package meta-data objects
		theModelPackage.createPackageContents();

		// Initialize created meta-data
		theModelPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		theModelPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(ModelPackage.eNS_URI, theModelPackage);
		return theModelPackage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getProject() {
		return projectEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Name() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Description() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Materials() {
		return (EReference)projectEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Components() {
		return (EReference)projectEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Loads() {
		return (EReference)projectEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Analyses() {
		return (EReference)projectEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Results() {
		return (EReference)projectEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSetting() {
		return settingEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSetting_Key() {
		return (EAttribute)settingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSetting_Value() {
		return (EAttribute)settingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSetting_Unit() {
		return (EAttribute)settingEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSetting_Source() {
		return (EAttribute)settingEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMaterial() {
		return materialEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_Name() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_From() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMaterial_Properties() {
		return (EReference)materialEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getComponent() {
		return componentEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComponent_Name() {
		return (EAttribute)componentEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComponent_Results() {
		return (EAttribute)componentEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComponent_Specimen() {
		return (EReference)componentEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComponent_Material() {
		return (EReference)componentEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComponent_Units() {
		return (EReference)componentEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComponent_Locations() {
		return (EAttribute)componentEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComponent_Behaviour() {
		return (EAttribute)componentEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComponent_Options() {
		return (EReference)componentEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComponent_Sets() {
		return (EReference)componentEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComponent_Regions() {
		return (EReference)componentEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComponent_Exclude() {
		return (EReference)componentEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComponent_Deck() {
		return (EAttribute)componentEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComponent_Sampler() {
		return (EReference)componentEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComponent_Modes() {
		return (EReference)componentEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComponent_Welds() {
		return (EReference)componentEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getUnits() {
		return unitsEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnits_Stress() {
		return (EAttribute)unitsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnits_Length() {
		return (EAttribute)unitsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnits_Strain() {
		return (EAttribute)unitsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSpecimen() {
		return specimenEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSpecimen_Shape() {
		return (EAttribute)specimenEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSpecimen_Size() {
		return (EAttribute)specimenEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSpecimen_Bore() {
		return (EAttribute)specimenEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getNodeSet() {
		return nodeSetEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodeSet_Name() {
		return (EAttribute)nodeSetEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodeSet_Nodes() {
		return (EAttribute)nodeSetEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNodeSet_Box() {
		return (EAttribute)nodeSetEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRegion() {
		return regionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRegion_Set() {
		return (EAttribute)regionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getRegion_Material() {
		return (EReference)regionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getExclusion() {
		return exclusionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExclusion_Sphere() {
		return (EAttribute)exclusionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExclusion_Cylinder() {
		return (EAttribute)exclusionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExclusion_Box() {
		return (EAttribute)exclusionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExclusion_Set() {
		return (EAttribute)exclusionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExclusion_Within() {
		return (EAttribute)exclusionEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExclusion_Why() {
		return (EAttribute)exclusionEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLoad() {
		return loadEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoad_Name() {
		return (EAttribute)loadEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoad_Channels() {
		return (EReference)loadEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoad_Steps() {
		return (EAttribute)loadEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoad_Events() {
		return (EReference)loadEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoad_Blocks() {
		return (EReference)loadEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoad_Align() {
		return (EAttribute)loadEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoad_Length() {
		return (EAttribute)loadEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoad_Unit() {
		return (EAttribute)loadEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoad_Kind() {
		return (EReference)loadEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoad_Duration() {
		return (EAttribute)loadEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoad_Random() {
		return (EReference)loadEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoad_Correlations() {
		return (EReference)loadEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoad_Sines() {
		return (EReference)loadEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoad_Sweep() {
		return (EReference)loadEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoad_Transient() {
		return (EReference)loadEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoad_Start() {
		return (EAttribute)loadEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLoad_Substeps() {
		return (EAttribute)loadEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getChannel() {
		return channelEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getChannel_LoadCase() {
		return (EAttribute)channelEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getChannel_Signal() {
		return (EAttribute)channelEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getChannel_Column() {
		return (EAttribute)channelEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getChannel_Scale() {
		return (EAttribute)channelEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getChannel_Offset() {
		return (EAttribute)channelEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getChannel_Constant() {
		return (EAttribute)channelEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getChannel_Sine() {
		return (EReference)channelEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getChannel_Options() {
		return (EReference)channelEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getChannel_Held() {
		return (EAttribute)channelEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSine() {
		return sineEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSine_Amplitude() {
		return (EAttribute)sineEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSine_Mean() {
		return (EAttribute)sineEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSine_Phase() {
		return (EAttribute)sineEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSine_Frequency() {
		return (EAttribute)sineEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getEvent() {
		return eventEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getEvent_Load() {
		return (EReference)eventEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEvent_Repeats() {
		return (EAttribute)eventEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEvent_Scale() {
		return (EAttribute)eventEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEvent_Signal() {
		return (EAttribute)eventEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBlock() {
		return blockEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBlock_Amplitude() {
		return (EAttribute)blockEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBlock_Mean() {
		return (EAttribute)blockEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBlock_Cycles() {
		return (EAttribute)blockEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAnalysis() {
		return analysisEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAnalysis_Name() {
		return (EAttribute)analysisEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAnalysis_Component() {
		return (EReference)analysisEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAnalysis_Load() {
		return (EReference)analysisEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAnalysis_Criterion() {
		return (EAttribute)analysisEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAnalysis_Parameters() {
		return (EReference)analysisEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAnalysis_Require() {
		return (EReference)analysisEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAnalysis_Screening() {
		return (EAttribute)analysisEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAnalysis_Accept() {
		return (EAttribute)analysisEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAnalysis_Sampler() {
		return (EReference)analysisEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAnalysis_Stages() {
		return (EReference)analysisEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAnalysis_Then() {
		return (EReference)analysisEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRequirement() {
		return requirementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRequirement_Life() {
		return (EAttribute)requirementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRequirement_SafetyFactor() {
		return (EAttribute)requirementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getResult() {
		return resultEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getResult_Analysis() {
		return (EReference)resultEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getResult_Folder() {
		return (EAttribute)resultEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getResult_Fingerprint() {
		return (EAttribute)resultEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getResult_Quantity() {
		return (EAttribute)resultEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getResult_Worst() {
		return (EAttribute)resultEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getResult_Node() {
		return (EAttribute)resultEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getResult_Verdict() {
		return (EAttribute)resultEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStep() {
		return stepEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStep_Id() {
		return (EAttribute)stepEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStep_Settings() {
		return (EReference)stepEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getModes() {
		return modesEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getModes_Damping() {
		return (EAttribute)modesEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getModes_Rayleigh() {
		return (EAttribute)modesEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getModes_Factors() {
		return (EAttribute)modesEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getModes_Use() {
		return (EAttribute)modesEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getModes_Mass() {
		return (EAttribute)modesEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getExcitation() {
		return excitationEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Base() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Force() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Node() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Harmonic() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_LoadCase() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Per() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Psd() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Join() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Signal() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Profile() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Column() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Amplitude() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Frequency() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Phase() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getExcitation_Scale() {
		return (EAttribute)excitationEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getExcitation_Options() {
		return (EReference)excitationEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCorrelation() {
		return correlationEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCorrelation_Inputs() {
		return (EAttribute)correlationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCorrelation_Coherence() {
		return (EAttribute)correlationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCorrelation_Phase() {
		return (EAttribute)correlationEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCorrelation_Table() {
		return (EAttribute)correlationEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSweep() {
		return sweepEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweep_From() {
		return (EAttribute)sweepEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweep_To() {
		return (EAttribute)sweepEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweep_OctavesPerMinute() {
		return (EAttribute)sweepEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweep_HertzPerSecond() {
		return (EAttribute)sweepEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getWeld() {
		return weldEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeld_Name() {
		return (EAttribute)weldEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeld_Near() {
		return (EAttribute)weldEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeld_Set() {
		return (EAttribute)weldEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeld_Curve() {
		return (EAttribute)weldEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeld_Stress() {
		return (EAttribute)weldEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeld_Thickness() {
		return (EAttribute)weldEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWeld_Settings() {
		return (EReference)weldEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ModelFactory getModelFactory() {
		return (ModelFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		projectEClass = createEClass(PROJECT);
		createEAttribute(projectEClass, PROJECT__NAME);
		createEAttribute(projectEClass, PROJECT__DESCRIPTION);
		createEReference(projectEClass, PROJECT__MATERIALS);
		createEReference(projectEClass, PROJECT__COMPONENTS);
		createEReference(projectEClass, PROJECT__LOADS);
		createEReference(projectEClass, PROJECT__ANALYSES);
		createEReference(projectEClass, PROJECT__RESULTS);

		settingEClass = createEClass(SETTING);
		createEAttribute(settingEClass, SETTING__KEY);
		createEAttribute(settingEClass, SETTING__VALUE);
		createEAttribute(settingEClass, SETTING__UNIT);
		createEAttribute(settingEClass, SETTING__SOURCE);

		materialEClass = createEClass(MATERIAL);
		createEAttribute(materialEClass, MATERIAL__NAME);
		createEAttribute(materialEClass, MATERIAL__FROM);
		createEReference(materialEClass, MATERIAL__PROPERTIES);

		componentEClass = createEClass(COMPONENT);
		createEAttribute(componentEClass, COMPONENT__NAME);
		createEAttribute(componentEClass, COMPONENT__RESULTS);
		createEReference(componentEClass, COMPONENT__SPECIMEN);
		createEReference(componentEClass, COMPONENT__MATERIAL);
		createEReference(componentEClass, COMPONENT__UNITS);
		createEAttribute(componentEClass, COMPONENT__LOCATIONS);
		createEAttribute(componentEClass, COMPONENT__BEHAVIOUR);
		createEReference(componentEClass, COMPONENT__OPTIONS);
		createEReference(componentEClass, COMPONENT__SETS);
		createEReference(componentEClass, COMPONENT__REGIONS);
		createEReference(componentEClass, COMPONENT__EXCLUDE);
		createEAttribute(componentEClass, COMPONENT__DECK);
		createEReference(componentEClass, COMPONENT__SAMPLER);
		createEReference(componentEClass, COMPONENT__MODES);
		createEReference(componentEClass, COMPONENT__WELDS);

		unitsEClass = createEClass(UNITS);
		createEAttribute(unitsEClass, UNITS__STRESS);
		createEAttribute(unitsEClass, UNITS__LENGTH);
		createEAttribute(unitsEClass, UNITS__STRAIN);

		specimenEClass = createEClass(SPECIMEN);
		createEAttribute(specimenEClass, SPECIMEN__SHAPE);
		createEAttribute(specimenEClass, SPECIMEN__SIZE);
		createEAttribute(specimenEClass, SPECIMEN__BORE);

		nodeSetEClass = createEClass(NODE_SET);
		createEAttribute(nodeSetEClass, NODE_SET__NAME);
		createEAttribute(nodeSetEClass, NODE_SET__NODES);
		createEAttribute(nodeSetEClass, NODE_SET__BOX);

		regionEClass = createEClass(REGION);
		createEAttribute(regionEClass, REGION__SET);
		createEReference(regionEClass, REGION__MATERIAL);

		exclusionEClass = createEClass(EXCLUSION);
		createEAttribute(exclusionEClass, EXCLUSION__SPHERE);
		createEAttribute(exclusionEClass, EXCLUSION__CYLINDER);
		createEAttribute(exclusionEClass, EXCLUSION__BOX);
		createEAttribute(exclusionEClass, EXCLUSION__SET);
		createEAttribute(exclusionEClass, EXCLUSION__WITHIN);
		createEAttribute(exclusionEClass, EXCLUSION__WHY);

		loadEClass = createEClass(LOAD);
		createEAttribute(loadEClass, LOAD__NAME);
		createEReference(loadEClass, LOAD__CHANNELS);
		createEAttribute(loadEClass, LOAD__STEPS);
		createEReference(loadEClass, LOAD__EVENTS);
		createEReference(loadEClass, LOAD__BLOCKS);
		createEAttribute(loadEClass, LOAD__ALIGN);
		createEAttribute(loadEClass, LOAD__LENGTH);
		createEAttribute(loadEClass, LOAD__UNIT);
		createEReference(loadEClass, LOAD__KIND);
		createEAttribute(loadEClass, LOAD__DURATION);
		createEReference(loadEClass, LOAD__RANDOM);
		createEReference(loadEClass, LOAD__CORRELATIONS);
		createEReference(loadEClass, LOAD__SINES);
		createEReference(loadEClass, LOAD__SWEEP);
		createEReference(loadEClass, LOAD__TRANSIENT);
		createEAttribute(loadEClass, LOAD__START);
		createEAttribute(loadEClass, LOAD__SUBSTEPS);

		channelEClass = createEClass(CHANNEL);
		createEAttribute(channelEClass, CHANNEL__LOAD_CASE);
		createEAttribute(channelEClass, CHANNEL__SIGNAL);
		createEAttribute(channelEClass, CHANNEL__COLUMN);
		createEAttribute(channelEClass, CHANNEL__SCALE);
		createEAttribute(channelEClass, CHANNEL__OFFSET);
		createEAttribute(channelEClass, CHANNEL__CONSTANT);
		createEReference(channelEClass, CHANNEL__SINE);
		createEReference(channelEClass, CHANNEL__OPTIONS);
		createEAttribute(channelEClass, CHANNEL__HELD);

		sineEClass = createEClass(SINE);
		createEAttribute(sineEClass, SINE__AMPLITUDE);
		createEAttribute(sineEClass, SINE__MEAN);
		createEAttribute(sineEClass, SINE__PHASE);
		createEAttribute(sineEClass, SINE__FREQUENCY);

		eventEClass = createEClass(EVENT);
		createEReference(eventEClass, EVENT__LOAD);
		createEAttribute(eventEClass, EVENT__REPEATS);
		createEAttribute(eventEClass, EVENT__SCALE);
		createEAttribute(eventEClass, EVENT__SIGNAL);

		blockEClass = createEClass(BLOCK);
		createEAttribute(blockEClass, BLOCK__AMPLITUDE);
		createEAttribute(blockEClass, BLOCK__MEAN);
		createEAttribute(blockEClass, BLOCK__CYCLES);

		analysisEClass = createEClass(ANALYSIS);
		createEAttribute(analysisEClass, ANALYSIS__NAME);
		createEReference(analysisEClass, ANALYSIS__COMPONENT);
		createEReference(analysisEClass, ANALYSIS__LOAD);
		createEAttribute(analysisEClass, ANALYSIS__CRITERION);
		createEReference(analysisEClass, ANALYSIS__PARAMETERS);
		createEReference(analysisEClass, ANALYSIS__REQUIRE);
		createEAttribute(analysisEClass, ANALYSIS__SCREENING);
		createEAttribute(analysisEClass, ANALYSIS__ACCEPT);
		createEReference(analysisEClass, ANALYSIS__SAMPLER);
		createEReference(analysisEClass, ANALYSIS__STAGES);
		createEReference(analysisEClass, ANALYSIS__THEN);

		requirementEClass = createEClass(REQUIREMENT);
		createEAttribute(requirementEClass, REQUIREMENT__LIFE);
		createEAttribute(requirementEClass, REQUIREMENT__SAFETY_FACTOR);

		resultEClass = createEClass(RESULT);
		createEReference(resultEClass, RESULT__ANALYSIS);
		createEAttribute(resultEClass, RESULT__FOLDER);
		createEAttribute(resultEClass, RESULT__FINGERPRINT);
		createEAttribute(resultEClass, RESULT__QUANTITY);
		createEAttribute(resultEClass, RESULT__WORST);
		createEAttribute(resultEClass, RESULT__NODE);
		createEAttribute(resultEClass, RESULT__VERDICT);

		stepEClass = createEClass(STEP);
		createEAttribute(stepEClass, STEP__ID);
		createEReference(stepEClass, STEP__SETTINGS);

		modesEClass = createEClass(MODES);
		createEAttribute(modesEClass, MODES__DAMPING);
		createEAttribute(modesEClass, MODES__RAYLEIGH);
		createEAttribute(modesEClass, MODES__FACTORS);
		createEAttribute(modesEClass, MODES__USE);
		createEAttribute(modesEClass, MODES__MASS);

		excitationEClass = createEClass(EXCITATION);
		createEAttribute(excitationEClass, EXCITATION__BASE);
		createEAttribute(excitationEClass, EXCITATION__FORCE);
		createEAttribute(excitationEClass, EXCITATION__NODE);
		createEAttribute(excitationEClass, EXCITATION__HARMONIC);
		createEAttribute(excitationEClass, EXCITATION__LOAD_CASE);
		createEAttribute(excitationEClass, EXCITATION__PER);
		createEAttribute(excitationEClass, EXCITATION__PSD);
		createEAttribute(excitationEClass, EXCITATION__JOIN);
		createEAttribute(excitationEClass, EXCITATION__SIGNAL);
		createEAttribute(excitationEClass, EXCITATION__PROFILE);
		createEAttribute(excitationEClass, EXCITATION__COLUMN);
		createEAttribute(excitationEClass, EXCITATION__AMPLITUDE);
		createEAttribute(excitationEClass, EXCITATION__FREQUENCY);
		createEAttribute(excitationEClass, EXCITATION__PHASE);
		createEAttribute(excitationEClass, EXCITATION__SCALE);
		createEReference(excitationEClass, EXCITATION__OPTIONS);

		correlationEClass = createEClass(CORRELATION);
		createEAttribute(correlationEClass, CORRELATION__INPUTS);
		createEAttribute(correlationEClass, CORRELATION__COHERENCE);
		createEAttribute(correlationEClass, CORRELATION__PHASE);
		createEAttribute(correlationEClass, CORRELATION__TABLE);

		sweepEClass = createEClass(SWEEP);
		createEAttribute(sweepEClass, SWEEP__FROM);
		createEAttribute(sweepEClass, SWEEP__TO);
		createEAttribute(sweepEClass, SWEEP__OCTAVES_PER_MINUTE);
		createEAttribute(sweepEClass, SWEEP__HERTZ_PER_SECOND);

		weldEClass = createEClass(WELD);
		createEAttribute(weldEClass, WELD__NAME);
		createEAttribute(weldEClass, WELD__NEAR);
		createEAttribute(weldEClass, WELD__SET);
		createEAttribute(weldEClass, WELD__CURVE);
		createEAttribute(weldEClass, WELD__STRESS);
		createEAttribute(weldEClass, WELD__THICKNESS);
		createEReference(weldEClass, WELD__SETTINGS);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes

		// Initialize classes and features; add operations and parameters
		initEClass(projectEClass, Project.class, "Project", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getProject_Name(), ecorePackage.getEString(), "name", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Description(), ecorePackage.getEString(), "description", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Materials(), this.getMaterial(), null, "materials", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Components(), this.getComponent(), null, "components", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Loads(), this.getLoad(), null, "loads", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Analyses(), this.getAnalysis(), null, "analyses", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Results(), this.getResult(), null, "results", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(settingEClass, Setting.class, "Setting", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSetting_Key(), ecorePackage.getEString(), "key", null, 1, 1, Setting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSetting_Value(), ecorePackage.getEString(), "value", null, 1, 1, Setting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSetting_Unit(), ecorePackage.getEString(), "unit", null, 0, 1, Setting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSetting_Source(), ecorePackage.getEString(), "source", null, 0, 1, Setting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(materialEClass, Material.class, "Material", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMaterial_Name(), ecorePackage.getEString(), "name", null, 1, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_From(), ecorePackage.getEString(), "from", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMaterial_Properties(), this.getSetting(), null, "properties", null, 0, -1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(componentEClass, Component.class, "Component", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getComponent_Name(), ecorePackage.getEString(), "name", null, 1, 1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComponent_Results(), ecorePackage.getEString(), "results", null, 0, -1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComponent_Specimen(), this.getSpecimen(), null, "specimen", null, 0, 1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComponent_Material(), this.getMaterial(), null, "material", null, 1, 1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComponent_Units(), this.getUnits(), null, "units", null, 0, 1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComponent_Locations(), ecorePackage.getEString(), "locations", null, 0, 1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComponent_Behaviour(), ecorePackage.getEString(), "behaviour", null, 0, 1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComponent_Options(), this.getSetting(), null, "options", null, 0, -1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComponent_Sets(), this.getNodeSet(), null, "sets", null, 0, -1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComponent_Regions(), this.getRegion(), null, "regions", null, 0, -1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComponent_Exclude(), this.getExclusion(), null, "exclude", null, 0, -1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComponent_Deck(), ecorePackage.getEString(), "deck", null, 0, 1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComponent_Sampler(), this.getStep(), null, "sampler", null, 0, 1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComponent_Modes(), this.getModes(), null, "modes", null, 0, 1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComponent_Welds(), this.getWeld(), null, "welds", null, 0, -1, Component.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(unitsEClass, Units.class, "Units", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getUnits_Stress(), ecorePackage.getEString(), "stress", null, 0, 1, Units.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUnits_Length(), ecorePackage.getEString(), "length", null, 0, 1, Units.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUnits_Strain(), ecorePackage.getEString(), "strain", null, 0, 1, Units.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(specimenEClass, Specimen.class, "Specimen", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSpecimen_Shape(), ecorePackage.getEString(), "shape", null, 1, 1, Specimen.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSpecimen_Size(), ecorePackage.getEDoubleObject(), "size", "10", 0, 1, Specimen.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSpecimen_Bore(), ecorePackage.getEDoubleObject(), "bore", null, 0, 1, Specimen.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(nodeSetEClass, NodeSet.class, "NodeSet", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getNodeSet_Name(), ecorePackage.getEString(), "name", null, 1, 1, NodeSet.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodeSet_Nodes(), ecorePackage.getEString(), "nodes", null, 0, 1, NodeSet.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNodeSet_Box(), ecorePackage.getEDoubleObject(), "box", null, 0, -1, NodeSet.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(regionEClass, Region.class, "Region", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRegion_Set(), ecorePackage.getEString(), "set", null, 1, 1, Region.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRegion_Material(), this.getMaterial(), null, "material", null, 1, 1, Region.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(exclusionEClass, Exclusion.class, "Exclusion", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getExclusion_Sphere(), ecorePackage.getEDoubleObject(), "sphere", null, 0, -1, Exclusion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExclusion_Cylinder(), ecorePackage.getEDoubleObject(), "cylinder", null, 0, -1, Exclusion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExclusion_Box(), ecorePackage.getEDoubleObject(), "box", null, 0, -1, Exclusion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExclusion_Set(), ecorePackage.getEString(), "set", null, 0, 1, Exclusion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExclusion_Within(), ecorePackage.getEDoubleObject(), "within", null, 0, 1, Exclusion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExclusion_Why(), ecorePackage.getEString(), "why", null, 0, 1, Exclusion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(loadEClass, Load.class, "Load", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLoad_Name(), ecorePackage.getEString(), "name", null, 1, 1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoad_Channels(), this.getChannel(), null, "channels", null, 0, -1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoad_Steps(), ecorePackage.getEString(), "steps", null, 0, 1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoad_Events(), this.getEvent(), null, "events", null, 0, -1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoad_Blocks(), this.getBlock(), null, "blocks", null, 0, -1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoad_Align(), ecorePackage.getEString(), "align", null, 0, 1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoad_Length(), ecorePackage.getEDoubleObject(), "length", null, 0, 1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoad_Unit(), ecorePackage.getEString(), "unit", null, 0, 1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoad_Kind(), this.getStep(), null, "kind", null, 0, 1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoad_Duration(), ecorePackage.getEDoubleObject(), "duration", null, 0, 1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoad_Random(), this.getExcitation(), null, "random", null, 0, -1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoad_Correlations(), this.getCorrelation(), null, "correlations", null, 0, -1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoad_Sines(), this.getExcitation(), null, "sines", null, 0, -1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoad_Sweep(), this.getSweep(), null, "sweep", null, 0, 1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoad_Transient(), this.getExcitation(), null, "transient", null, 0, -1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoad_Start(), ecorePackage.getEString(), "start", null, 0, 1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoad_Substeps(), ecorePackage.getEDoubleObject(), "substeps", null, 0, 1, Load.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(channelEClass, Channel.class, "Channel", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getChannel_LoadCase(), ecorePackage.getEString(), "loadCase", null, 1, 1, Channel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getChannel_Signal(), ecorePackage.getEString(), "signal", null, 0, 1, Channel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getChannel_Column(), ecorePackage.getEString(), "column", null, 0, 1, Channel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getChannel_Scale(), ecorePackage.getEDouble(), "scale", "1", 0, 1, Channel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getChannel_Offset(), ecorePackage.getEDouble(), "offset", "0", 0, 1, Channel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getChannel_Constant(), ecorePackage.getEDoubleObject(), "constant", null, 0, 1, Channel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getChannel_Sine(), this.getSine(), null, "sine", null, 0, 1, Channel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getChannel_Options(), this.getSetting(), null, "options", null, 0, -1, Channel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getChannel_Held(), ecorePackage.getEBoolean(), "held", null, 0, 1, Channel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sineEClass, Sine.class, "Sine", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSine_Amplitude(), ecorePackage.getEDouble(), "amplitude", null, 1, 1, Sine.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSine_Mean(), ecorePackage.getEDouble(), "mean", "0", 0, 1, Sine.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSine_Phase(), ecorePackage.getEDouble(), "phase", "0", 0, 1, Sine.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSine_Frequency(), ecorePackage.getEDouble(), "frequency", "1", 0, 1, Sine.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(eventEClass, Event.class, "Event", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getEvent_Load(), this.getLoad(), null, "load", null, 1, 1, Event.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEvent_Repeats(), ecorePackage.getEDouble(), "repeats", "1", 0, 1, Event.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEvent_Scale(), ecorePackage.getEDouble(), "scale", "1", 0, 1, Event.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEvent_Signal(), ecorePackage.getEString(), "signal", null, 0, 1, Event.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(blockEClass, Block.class, "Block", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBlock_Amplitude(), ecorePackage.getEDouble(), "amplitude", null, 1, 1, Block.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBlock_Mean(), ecorePackage.getEDouble(), "mean", "0", 0, 1, Block.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBlock_Cycles(), ecorePackage.getEDouble(), "cycles", null, 1, 1, Block.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(analysisEClass, Analysis.class, "Analysis", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAnalysis_Name(), ecorePackage.getEString(), "name", null, 1, 1, Analysis.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAnalysis_Component(), this.getComponent(), null, "component", null, 1, 1, Analysis.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAnalysis_Load(), this.getLoad(), null, "load", null, 1, 1, Analysis.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAnalysis_Criterion(), ecorePackage.getEString(), "criterion", null, 1, 1, Analysis.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAnalysis_Parameters(), this.getSetting(), null, "parameters", null, 0, -1, Analysis.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAnalysis_Require(), this.getRequirement(), null, "require", null, 0, 1, Analysis.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAnalysis_Screening(), ecorePackage.getEString(), "screening", null, 0, 1, Analysis.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAnalysis_Accept(), ecorePackage.getEString(), "accept", null, 0, -1, Analysis.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAnalysis_Sampler(), this.getStep(), null, "sampler", null, 0, 1, Analysis.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAnalysis_Stages(), this.getStep(), null, "stages", null, 0, -1, Analysis.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAnalysis_Then(), this.getStep(), null, "then", null, 0, -1, Analysis.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(requirementEClass, Requirement.class, "Requirement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRequirement_Life(), ecorePackage.getEDoubleObject(), "life", null, 0, 1, Requirement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRequirement_SafetyFactor(), ecorePackage.getEDoubleObject(), "safetyFactor", null, 0, 1, Requirement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(resultEClass, Result.class, "Result", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getResult_Analysis(), this.getAnalysis(), null, "analysis", null, 1, 1, Result.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResult_Folder(), ecorePackage.getEString(), "folder", null, 1, 1, Result.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResult_Fingerprint(), ecorePackage.getEString(), "fingerprint", null, 1, 1, Result.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResult_Quantity(), ecorePackage.getEString(), "quantity", null, 1, 1, Result.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResult_Worst(), ecorePackage.getEDouble(), "worst", null, 0, 1, Result.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResult_Node(), ecorePackage.getELong(), "node", null, 0, 1, Result.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getResult_Verdict(), ecorePackage.getEString(), "verdict", null, 0, 1, Result.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(stepEClass, Step.class, "Step", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStep_Id(), ecorePackage.getEString(), "id", null, 1, 1, Step.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStep_Settings(), this.getSetting(), null, "settings", null, 0, -1, Step.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(modesEClass, Modes.class, "Modes", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getModes_Damping(), ecorePackage.getEDoubleObject(), "damping", null, 0, -1, Modes.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getModes_Rayleigh(), ecorePackage.getEDoubleObject(), "rayleigh", null, 0, -1, Modes.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getModes_Factors(), ecorePackage.getEString(), "factors", null, 0, 1, Modes.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getModes_Use(), ecorePackage.getEString(), "use", null, 0, 1, Modes.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getModes_Mass(), ecorePackage.getEDoubleObject(), "mass", null, 0, 1, Modes.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(excitationEClass, Excitation.class, "Excitation", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getExcitation_Base(), ecorePackage.getEString(), "base", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Force(), ecorePackage.getEString(), "force", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Node(), ecorePackage.getEString(), "node", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Harmonic(), ecorePackage.getEString(), "harmonic", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_LoadCase(), ecorePackage.getEString(), "loadCase", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Per(), ecorePackage.getEString(), "per", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Psd(), ecorePackage.getEString(), "psd", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Join(), ecorePackage.getEString(), "join", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Signal(), ecorePackage.getEString(), "signal", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Profile(), ecorePackage.getEString(), "profile", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Column(), ecorePackage.getEString(), "column", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Amplitude(), ecorePackage.getEString(), "amplitude", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Frequency(), ecorePackage.getEDoubleObject(), "frequency", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Phase(), ecorePackage.getEDoubleObject(), "phase", null, 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getExcitation_Scale(), ecorePackage.getEDouble(), "scale", "1", 0, 1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getExcitation_Options(), this.getSetting(), null, "options", null, 0, -1, Excitation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(correlationEClass, Correlation.class, "Correlation", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCorrelation_Inputs(), ecorePackage.getEDoubleObject(), "inputs", null, 0, -1, Correlation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCorrelation_Coherence(), ecorePackage.getEDoubleObject(), "coherence", null, 0, 1, Correlation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCorrelation_Phase(), ecorePackage.getEDoubleObject(), "phase", null, 0, 1, Correlation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCorrelation_Table(), ecorePackage.getEString(), "table", null, 0, 1, Correlation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sweepEClass, Sweep.class, "Sweep", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSweep_From(), ecorePackage.getEDoubleObject(), "from", null, 1, 1, Sweep.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweep_To(), ecorePackage.getEDoubleObject(), "to", null, 1, 1, Sweep.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweep_OctavesPerMinute(), ecorePackage.getEDoubleObject(), "octavesPerMinute", null, 0, 1, Sweep.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweep_HertzPerSecond(), ecorePackage.getEDoubleObject(), "hertzPerSecond", null, 0, 1, Sweep.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(weldEClass, Weld.class, "Weld", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getWeld_Name(), ecorePackage.getEString(), "name", null, 1, 1, Weld.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeld_Near(), ecorePackage.getEDoubleObject(), "near", null, 0, -1, Weld.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeld_Set(), ecorePackage.getEString(), "set", null, 0, 1, Weld.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeld_Curve(), ecorePackage.getEString(), "curve", null, 0, 1, Weld.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeld_Stress(), ecorePackage.getEString(), "stress", null, 0, 1, Weld.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeld_Thickness(), ecorePackage.getEDoubleObject(), "thickness", null, 0, 1, Weld.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getWeld_Settings(), this.getSetting(), null, "settings", null, 0, -1, Weld.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// http://www.eclipse.org/emf/2002/GenModel
		createGenModelAnnotations();
	}

	/**
	 * Initializes the annotations for <b>http://www.eclipse.org/emf/2002/GenModel</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createGenModelAnnotations() {
		String source = "http://www.eclipse.org/emf/2002/GenModel";
		addAnnotation
		  (projectEClass,
		   source,
		   new String[] {
			   "documentation", "The description of a fatigue job: what is loaded, by what, and how it is assessed."
		   });
		addAnnotation
		  (getProject_Name(),
		   source,
		   new String[] {
			   "documentation", "The title of the project in reports."
		   });
		addAnnotation
		  (getProject_Description(),
		   source,
		   new String[] {
			   "documentation", "Free text about the project."
		   });
		addAnnotation
		  (getProject_Materials(),
		   source,
		   new String[] {
			   "documentation", "The materials that components may use."
		   });
		addAnnotation
		  (getProject_Components(),
		   source,
		   new String[] {
			   "documentation", "The parts to assess."
		   });
		addAnnotation
		  (getProject_Loads(),
		   source,
		   new String[] {
			   "documentation", "The load histories."
		   });
		addAnnotation
		  (getProject_Analyses(),
		   source,
		   new String[] {
			   "documentation", "The assessments to run."
		   });
		addAnnotation
		  (getProject_Results(),
		   source,
		   new String[] {
			   "documentation", "Summaries of stored results."
		   });
		addAnnotation
		  (settingEClass,
		   source,
		   new String[] {
			   "documentation", "One named value: a material property, a criterion\'s parameter or a reader\'s option."
		   });
		addAnnotation
		  (getSetting_Key(),
		   source,
		   new String[] {
			   "documentation", "The name of the value."
		   });
		addAnnotation
		  (getSetting_Value(),
		   source,
		   new String[] {
			   "documentation", "The value as it was typed."
		   });
		addAnnotation
		  (getSetting_Unit(),
		   source,
		   new String[] {
			   "documentation", "The unit of the value, if not the standard one."
		   });
		addAnnotation
		  (getSetting_Source(),
		   source,
		   new String[] {
			   "documentation", "Where the value comes from."
		   });
		addAnnotation
		  (materialEClass,
		   source,
		   new String[] {
			   "documentation", "A database material, the user\'s own properties, or both."
		   });
		addAnnotation
		  (getMaterial_Name(),
		   source,
		   new String[] {
			   "documentation", "The name by which components refer to this material."
		   });
		addAnnotation
		  (getMaterial_From(),
		   source,
		   new String[] {
			   "documentation", "The database material that supplies every property not given here."
		   });
		addAnnotation
		  (getMaterial_Properties(),
		   source,
		   new String[] {
			   "documentation", "Properties that add to or replace those of the database."
		   });
		addAnnotation
		  (componentEClass,
		   source,
		   new String[] {
			   "documentation", "A part: a solver\'s results or a standard specimen, with its material."
		   });
		addAnnotation
		  (getComponent_Name(),
		   source,
		   new String[] {
			   "documentation", "The name by which analyses refer to this component."
		   });
		addAnnotation
		  (getComponent_Results(),
		   source,
		   new String[] {
			   "documentation", "The solver\'s result file, or one file a load case."
		   });
		addAnnotation
		  (getComponent_Specimen(),
		   source,
		   new String[] {
			   "documentation", "A standard specimen in place of a result file."
		   });
		addAnnotation
		  (getComponent_Material(),
		   source,
		   new String[] {
			   "documentation", "The material of all nodes outside the regions."
		   });
		addAnnotation
		  (getComponent_Units(),
		   source,
		   new String[] {
			   "documentation", "The units of the result file."
		   });
		addAnnotation
		  (getComponent_Locations(),
		   source,
		   new String[] {
			   "documentation", "The nodes to assess: all, surface or the name of a set."
		   });
		addAnnotation
		  (getComponent_Behaviour(),
		   source,
		   new String[] {
			   "documentation", "Whether the results are elastic or elastic-plastic; by default, as the file shows."
		   });
		addAnnotation
		  (getComponent_Options(),
		   source,
		   new String[] {
			   "documentation", "Options of the file\'s reader."
		   });
		addAnnotation
		  (getComponent_Sets(),
		   source,
		   new String[] {
			   "documentation", "Named sets of nodes."
		   });
		addAnnotation
		  (getComponent_Regions(),
		   source,
		   new String[] {
			   "documentation", "Sets that have a material of their own."
		   });
		addAnnotation
		  (getComponent_Exclude(),
		   source,
		   new String[] {
			   "documentation", "What is left out of the locations."
		   });
		addAnnotation
		  (getComponent_Deck(),
		   source,
		   new String[] {
			   "documentation", "The solver\'s input deck, for its node sets; by default the one named like the results."
		   });
		addAnnotation
		  (getComponent_Sampler(),
		   source,
		   new String[] {
			   "documentation", "The plug-in that chooses where to assess, in place of every location."
		   });
		addAnnotation
		  (getComponent_Modes(),
		   source,
		   new String[] {
			   "documentation", "The damping and the participation of the modes in the results."
		   });
		addAnnotation
		  (getComponent_Welds(),
		   source,
		   new String[] {
			   "documentation", "The toes of the welds."
		   });
		addAnnotation
		  (unitsEClass,
		   source,
		   new String[] {
			   "documentation", "The units in which a result file is written."
		   });
		addAnnotation
		  (getUnits_Stress(),
		   source,
		   new String[] {
			   "documentation", "The unit of stress; MPa by default."
		   });
		addAnnotation
		  (getUnits_Length(),
		   source,
		   new String[] {
			   "documentation", "The unit of length; mm by default."
		   });
		addAnnotation
		  (getUnits_Strain(),
		   source,
		   new String[] {
			   "documentation", "The unit of strain; a pure number by default."
		   });
		addAnnotation
		  (specimenEClass,
		   source,
		   new String[] {
			   "documentation", "A standard test piece that needs no mesh."
		   });
		addAnnotation
		  (getSpecimen_Shape(),
		   source,
		   new String[] {
			   "documentation", "The cross-section: round, tube or square."
		   });
		addAnnotation
		  (getSpecimen_Size(),
		   source,
		   new String[] {
			   "documentation", "The outer diameter or the side, in mm."
		   });
		addAnnotation
		  (getSpecimen_Bore(),
		   source,
		   new String[] {
			   "documentation", "The inner diameter of a tube, in mm."
		   });
		addAnnotation
		  (nodeSetEClass,
		   source,
		   new String[] {
			   "documentation", "Nodes chosen by number or by position."
		   });
		addAnnotation
		  (getNodeSet_Name(),
		   source,
		   new String[] {
			   "documentation", "The name by which locations and regions refer to this set."
		   });
		addAnnotation
		  (getNodeSet_Nodes(),
		   source,
		   new String[] {
			   "documentation", "Node numbers and ranges, such as 1-100, 205."
		   });
		addAnnotation
		  (getNodeSet_Box(),
		   source,
		   new String[] {
			   "documentation", "The corners of a box: xmin, ymin, zmin, xmax, ymax, zmax."
		   });
		addAnnotation
		  (regionEClass,
		   source,
		   new String[] {
			   "documentation", "A set of nodes with a material of its own."
		   });
		addAnnotation
		  (getRegion_Set(),
		   source,
		   new String[] {
			   "documentation", "The name of the set."
		   });
		addAnnotation
		  (getRegion_Material(),
		   source,
		   new String[] {
			   "documentation", "The material of the set."
		   });
		addAnnotation
		  (exclusionEClass,
		   source,
		   new String[] {
			   "documentation", "Nodes that are left out of the verdict, such as those of a support."
		   });
		addAnnotation
		  (getExclusion_Sphere(),
		   source,
		   new String[] {
			   "documentation", "The centre and the radius, in mm: x, y, z, radius."
		   });
		addAnnotation
		  (getExclusion_Cylinder(),
		   source,
		   new String[] {
			   "documentation", "The two ends of the axis and the radius, in mm: x1, y1, z1, x2, y2, z2, radius."
		   });
		addAnnotation
		  (getExclusion_Box(),
		   source,
		   new String[] {
			   "documentation", "The corners of a box, in mm: xmin, ymin, zmin, xmax, ymax, zmax."
		   });
		addAnnotation
		  (getExclusion_Set(),
		   source,
		   new String[] {
			   "documentation", "The name of a set of the project, the results or the deck."
		   });
		addAnnotation
		  (getExclusion_Within(),
		   source,
		   new String[] {
			   "documentation", "With a set: also the nodes within this distance of it, in mm."
		   });
		addAnnotation
		  (getExclusion_Why(),
		   source,
		   new String[] {
			   "documentation", "The reason, which the report prints."
		   });
		addAnnotation
		  (loadEClass,
		   source,
		   new String[] {
			   "documentation", "One repeat of a load: superposed channels, the solver\'s steps, a vibration, or a duty cycle of events."
		   });
		addAnnotation
		  (getLoad_Name(),
		   source,
		   new String[] {
			   "documentation", "The name by which analyses and events refer to this load."
		   });
		addAnnotation
		  (getLoad_Channels(),
		   source,
		   new String[] {
			   "documentation", "The stress is the sum of load case times channel."
		   });
		addAnnotation
		  (getLoad_Steps(),
		   source,
		   new String[] {
			   "documentation", "The solver\'s own steps as the history: all, or numbers and ranges such as 2-9."
		   });
		addAnnotation
		  (getLoad_Events(),
		   source,
		   new String[] {
			   "documentation", "Other loads, each with its repeats."
		   });
		addAnnotation
		  (getLoad_Blocks(),
		   source,
		   new String[] {
			   "documentation", "A block spectrum that drives all channels together."
		   });
		addAnnotation
		  (getLoad_Align(),
		   source,
		   new String[] {
			   "documentation", "With resample, signals of different rates are put on one time base; otherwise they are refused."
		   });
		addAnnotation
		  (getLoad_Length(),
		   source,
		   new String[] {
			   "documentation", "What one repeat is worth, such as 120 (km)."
		   });
		addAnnotation
		  (getLoad_Unit(),
		   source,
		   new String[] {
			   "documentation", "The unit of the length, such as km or h."
		   });
		addAnnotation
		  (getLoad_Kind(),
		   source,
		   new String[] {
			   "documentation", "The plug-in that makes this load, if it is none of the usual kinds."
		   });
		addAnnotation
		  (getLoad_Duration(),
		   source,
		   new String[] {
			   "documentation", "The seconds in one repeat of a random load or a dwell; 1 by default."
		   });
		addAnnotation
		  (getLoad_Random(),
		   source,
		   new String[] {
			   "documentation", "Inputs that are given by their power spectral density."
		   });
		addAnnotation
		  (getLoad_Correlations(),
		   source,
		   new String[] {
			   "documentation", "How pairs of the random inputs go together; by default they are independent."
		   });
		addAnnotation
		  (getLoad_Sines(),
		   source,
		   new String[] {
			   "documentation", "Inputs that are sines: a dwell, a sweep, or tones on top of a random load."
		   });
		addAnnotation
		  (getLoad_Sweep(),
		   source,
		   new String[] {
			   "documentation", "How the frequency of the sines moves."
		   });
		addAnnotation
		  (getLoad_Transient(),
		   source,
		   new String[] {
			   "documentation", "Inputs that are measured signals, and act through the modes."
		   });
		addAnnotation
		  (getLoad_Start(),
		   source,
		   new String[] {
			   "documentation", "Whether a transient starts from rest, as by default, or is periodic."
		   });
		addAnnotation
		  (getLoad_Substeps(),
		   source,
		   new String[] {
			   "documentation", "Into how many parts each step of a transient is divided; by default enough to catch its peaks."
		   });
		addAnnotation
		  (channelEClass,
		   source,
		   new String[] {
			   "documentation", "The factor on one load case over time."
		   });
		addAnnotation
		  (getChannel_LoadCase(),
		   source,
		   new String[] {
			   "documentation", "The load case: its number from 1, or its name."
		   });
		addAnnotation
		  (getChannel_Signal(),
		   source,
		   new String[] {
			   "documentation", "The file that holds the signal."
		   });
		addAnnotation
		  (getChannel_Column(),
		   source,
		   new String[] {
			   "documentation", "The column of the signal file, by name or number."
		   });
		addAnnotation
		  (getChannel_Scale(),
		   source,
		   new String[] {
			   "documentation", "The factor on the values."
		   });
		addAnnotation
		  (getChannel_Offset(),
		   source,
		   new String[] {
			   "documentation", "The constant added after scaling."
		   });
		addAnnotation
		  (getChannel_Constant(),
		   source,
		   new String[] {
			   "documentation", "A factor that does not change with time."
		   });
		addAnnotation
		  (getChannel_Sine(),
		   source,
		   new String[] {
			   "documentation", "A sine in place of a signal file."
		   });
		addAnnotation
		  (getChannel_Options(),
		   source,
		   new String[] {
			   "documentation", "Options of the signal\'s reader."
		   });
		addAnnotation
		  (getChannel_Held(),
		   source,
		   new String[] {
			   "documentation", "Neither an event\'s scale nor the safety factor multiplies this channel."
		   });
		addAnnotation
		  (sineEClass,
		   source,
		   new String[] {
			   "documentation", "The function mean + amplitude sin(2 pi frequency t - phase)."
		   });
		addAnnotation
		  (getSine_Amplitude(),
		   source,
		   new String[] {
			   "documentation", "Half the range."
		   });
		addAnnotation
		  (getSine_Mean(),
		   source,
		   new String[] {
			   "documentation", "The mean value."
		   });
		addAnnotation
		  (getSine_Phase(),
		   source,
		   new String[] {
			   "documentation", "The phase lag in degrees."
		   });
		addAnnotation
		  (getSine_Frequency(),
		   source,
		   new String[] {
			   "documentation", "The frequency, relative to the other channels."
		   });
		addAnnotation
		  (eventEClass,
		   source,
		   new String[] {
			   "documentation", "One part of a duty cycle."
		   });
		addAnnotation
		  (getEvent_Load(),
		   source,
		   new String[] {
			   "documentation", "The load that is applied."
		   });
		addAnnotation
		  (getEvent_Repeats(),
		   source,
		   new String[] {
			   "documentation", "How often it is applied in one repeat of the duty cycle."
		   });
		addAnnotation
		  (getEvent_Scale(),
		   source,
		   new String[] {
			   "documentation", "The factor on the load."
		   });
		addAnnotation
		  (getEvent_Signal(),
		   source,
		   new String[] {
			   "documentation", "The file for those channels of the load that name only a column."
		   });
		addAnnotation
		  (blockEClass,
		   source,
		   new String[] {
			   "documentation", "Cycles of one size in a block spectrum."
		   });
		addAnnotation
		  (getBlock_Amplitude(),
		   source,
		   new String[] {
			   "documentation", "Half the range."
		   });
		addAnnotation
		  (getBlock_Mean(),
		   source,
		   new String[] {
			   "documentation", "The mean value."
		   });
		addAnnotation
		  (getBlock_Cycles(),
		   source,
		   new String[] {
			   "documentation", "The number of cycles."
		   });
		addAnnotation
		  (analysisEClass,
		   source,
		   new String[] {
			   "documentation", "One criterion applied to one component under one load."
		   });
		addAnnotation
		  (getAnalysis_Name(),
		   source,
		   new String[] {
			   "documentation", "The name of the analysis and of its result files."
		   });
		addAnnotation
		  (getAnalysis_Component(),
		   source,
		   new String[] {
			   "documentation", "The part to assess."
		   });
		addAnnotation
		  (getAnalysis_Load(),
		   source,
		   new String[] {
			   "documentation", "The load history."
		   });
		addAnnotation
		  (getAnalysis_Criterion(),
		   source,
		   new String[] {
			   "documentation", "The id of the criterion."
		   });
		addAnnotation
		  (getAnalysis_Parameters(),
		   source,
		   new String[] {
			   "documentation", "The criterion\'s parameters that differ from their defaults."
		   });
		addAnnotation
		  (getAnalysis_Require(),
		   source,
		   new String[] {
			   "documentation", "What the part must reach."
		   });
		addAnnotation
		  (getAnalysis_Screening(),
		   source,
		   new String[] {
			   "documentation", "With hot-spots, only the nodes that may govern are assessed in full; none assesses all."
		   });
		addAnnotation
		  (getAnalysis_Accept(),
		   source,
		   new String[] {
			   "documentation", "The flags for which the user takes responsibility, so that they leave the verdict alone."
		   });
		addAnnotation
		  (getAnalysis_Sampler(),
		   source,
		   new String[] {
			   "documentation", "The plug-in that chooses where to assess, in place of the component\'s."
		   });
		addAnnotation
		  (getAnalysis_Stages(),
		   source,
		   new String[] {
			   "documentation", "The plug-ins that change each history on its way to the criterion."
		   });
		addAnnotation
		  (getAnalysis_Then(),
		   source,
		   new String[] {
			   "documentation", "The field methods that follow the last node, in their order."
		   });
		addAnnotation
		  (requirementEClass,
		   source,
		   new String[] {
			   "documentation", "The least that an analysis must show."
		   });
		addAnnotation
		  (getRequirement_Life(),
		   source,
		   new String[] {
			   "documentation", "The least life."
		   });
		addAnnotation
		  (getRequirement_SafetyFactor(),
		   source,
		   new String[] {
			   "documentation", "The least safety factor."
		   });
		addAnnotation
		  (resultEClass,
		   source,
		   new String[] {
			   "documentation", "The summary of a stored result."
		   });
		addAnnotation
		  (getResult_Analysis(),
		   source,
		   new String[] {
			   "documentation", "The analysis that was run."
		   });
		addAnnotation
		  (getResult_Folder(),
		   source,
		   new String[] {
			   "documentation", "The folder that holds the result."
		   });
		addAnnotation
		  (getResult_Fingerprint(),
		   source,
		   new String[] {
			   "documentation", "The hash of the inputs that gave the result."
		   });
		addAnnotation
		  (getResult_Quantity(),
		   source,
		   new String[] {
			   "documentation", "The quantity that ranks the nodes."
		   });
		addAnnotation
		  (getResult_Worst(),
		   source,
		   new String[] {
			   "documentation", "The worst value of that quantity."
		   });
		addAnnotation
		  (getResult_Node(),
		   source,
		   new String[] {
			   "documentation", "The node that has the worst value."
		   });
		addAnnotation
		  (getResult_Verdict(),
		   source,
		   new String[] {
			   "documentation", "The verdict, as the summary spells it."
		   });
		addAnnotation
		  (stepEClass,
		   source,
		   new String[] {
			   "documentation", "A sampler, a kind of load, a stage or a field method, with its settings."
		   });
		addAnnotation
		  (getStep_Id(),
		   source,
		   new String[] {
			   "documentation", "The id of the installed contribution."
		   });
		addAnnotation
		  (getStep_Settings(),
		   source,
		   new String[] {
			   "documentation", "Its parameters that differ from their defaults."
		   });
		addAnnotation
		  (modesEClass,
		   source,
		   new String[] {
			   "documentation", "What a modal model needs beside its stresses."
		   });
		addAnnotation
		  (getModes_Damping(),
		   source,
		   new String[] {
			   "documentation", "The share of critical damping, such as 0.02: one for all modes, or one for each."
		   });
		addAnnotation
		  (getModes_Rayleigh(),
		   source,
		   new String[] {
			   "documentation", "Rayleigh\'s damping: alpha in 1/s, and beta in s."
		   });
		addAnnotation
		  (getModes_Factors(),
		   source,
		   new String[] {
			   "documentation", "The solver\'s listing or a table with the participation factors and modal masses."
		   });
		addAnnotation
		  (getModes_Use(),
		   source,
		   new String[] {
			   "documentation", "The numbers of the modes that take part, such as 1-12; all by default."
		   });
		addAnnotation
		  (getModes_Mass(),
		   source,
		   new String[] {
			   "documentation", "The mass that can move, in the unit of the model, where the listing does not give it."
		   });
		addAnnotation
		  (excitationEClass,
		   source,
		   new String[] {
			   "documentation", "One input of a vibration: where it acts, and how it moves."
		   });
		addAnnotation
		  (getExcitation_Base(),
		   source,
		   new String[] {
			   "documentation", "The direction in which the base is shaken: x, y or z."
		   });
		addAnnotation
		  (getExcitation_Force(),
		   source,
		   new String[] {
			   "documentation", "The direction of a force at a node, or the column of modal forces in the table of factors."
		   });
		addAnnotation
		  (getExcitation_Node(),
		   source,
		   new String[] {
			   "documentation", "The number of the node at which the force acts."
		   });
		addAnnotation
		  (getExcitation_Harmonic(),
		   source,
		   new String[] {
			   "documentation", "The cases of a harmonic solution that serve as the transfer function: all, or numbers and ranges."
		   });
		addAnnotation
		  (getExcitation_LoadCase(),
		   source,
		   new String[] {
			   "documentation", "A static case. Alone it follows the input without dynamics; beside a base or a force it is the static correction."
		   });
		addAnnotation
		  (getExcitation_Per(),
		   source,
		   new String[] {
			   "documentation", "The load for which the static or harmonic cases were solved, such as 1 g or 1000 N."
		   });
		addAnnotation
		  (getExcitation_Psd(),
		   source,
		   new String[] {
			   "documentation", "The file that holds the power spectral density."
		   });
		addAnnotation
		  (getExcitation_Join(),
		   source,
		   new String[] {
			   "documentation", "How the points of a spectrum are joined: log-log for a test profile, or linear for a measurement."
		   });
		addAnnotation
		  (getExcitation_Signal(),
		   source,
		   new String[] {
			   "documentation", "The file that holds the signal."
		   });
		addAnnotation
		  (getExcitation_Profile(),
		   source,
		   new String[] {
			   "documentation", "The file that holds the amplitude of a sweep over frequency."
		   });
		addAnnotation
		  (getExcitation_Column(),
		   source,
		   new String[] {
			   "documentation", "The column of the file, by name or number."
		   });
		addAnnotation
		  (getExcitation_Amplitude(),
		   source,
		   new String[] {
			   "documentation", "The amplitude of a sine with its unit, such as 2 g."
		   });
		addAnnotation
		  (getExcitation_Frequency(),
		   source,
		   new String[] {
			   "documentation", "The frequency of a sine that is not swept, in Hz."
		   });
		addAnnotation
		  (getExcitation_Phase(),
		   source,
		   new String[] {
			   "documentation", "The angle by which a sine lags, in degrees."
		   });
		addAnnotation
		  (getExcitation_Scale(),
		   source,
		   new String[] {
			   "documentation", "The factor on the input. That on a spectral density is its square."
		   });
		addAnnotation
		  (getExcitation_Options(),
		   source,
		   new String[] {
			   "documentation", "Options of the file\'s reader."
		   });
		addAnnotation
		  (correlationEClass,
		   source,
		   new String[] {
			   "documentation", "How two random inputs go together."
		   });
		addAnnotation
		  (getCorrelation_Inputs(),
		   source,
		   new String[] {
			   "documentation", "The numbers of the two inputs, counted from 1."
		   });
		addAnnotation
		  (getCorrelation_Coherence(),
		   source,
		   new String[] {
			   "documentation", "From 0 for independent inputs to 1 for inputs from one source."
		   });
		addAnnotation
		  (getCorrelation_Phase(),
		   source,
		   new String[] {
			   "documentation", "The angle by which the second lags the first, in degrees."
		   });
		addAnnotation
		  (getCorrelation_Table(),
		   source,
		   new String[] {
			   "documentation", "A file with the coherence and the phase over frequency."
		   });
		addAnnotation
		  (sweepEClass,
		   source,
		   new String[] {
			   "documentation", "One pass of a sine through a band of frequencies."
		   });
		addAnnotation
		  (getSweep_From(),
		   source,
		   new String[] {
			   "documentation", "The frequency at the start, in Hz."
		   });
		addAnnotation
		  (getSweep_To(),
		   source,
		   new String[] {
			   "documentation", "The frequency at the end, in Hz."
		   });
		addAnnotation
		  (getSweep_OctavesPerMinute(),
		   source,
		   new String[] {
			   "documentation", "The rate of a logarithmic sweep."
		   });
		addAnnotation
		  (getSweep_HertzPerSecond(),
		   source,
		   new String[] {
			   "documentation", "The rate of a linear sweep."
		   });
		addAnnotation
		  (weldEClass,
		   source,
		   new String[] {
			   "documentation", "One toe of a weld."
		   });
		addAnnotation
		  (getWeld_Name(),
		   source,
		   new String[] {
			   "documentation", "The name by which the results call this toe."
		   });
		addAnnotation
		  (getWeld_Near(),
		   source,
		   new String[] {
			   "documentation", "A point on or near the toe, in mm: x, y, z."
		   });
		addAnnotation
		  (getWeld_Set(),
		   source,
		   new String[] {
			   "documentation", "The set that holds the nodes of the toe."
		   });
		addAnnotation
		  (getWeld_Curve(),
		   source,
		   new String[] {
			   "documentation", "The S-N curve of the weld, such as iiw-90."
		   });
		addAnnotation
		  (getWeld_Stress(),
		   source,
		   new String[] {
			   "documentation", "The kind of stress, such as hot-spot-0.4-1.0; by default the rule that suits the mesh."
		   });
		addAnnotation
		  (getWeld_Thickness(),
		   source,
		   new String[] {
			   "documentation", "The thickness of the plate in mm; by default that of the model."
		   });
		addAnnotation
		  (getWeld_Settings(),
		   source,
		   new String[] {
			   "documentation", "Whatever else overrides what the model shows, or what the analysis says of all welds."
		   });
	}

} //ModelPackageImpl
