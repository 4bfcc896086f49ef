/**
 */
package org.striation.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.striation.model.ModelFactory
 * @model kind="package"
 * @generated
 */
public interface ModelPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:striation:project:1";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "striation";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	ModelPackage eINSTANCE = org.striation.model.impl.ModelPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.striation.model.impl.ProjectImpl <em>Project</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.ProjectImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getProject()
	 * @generated
	 */
	int PROJECT = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__DESCRIPTION = 1;

	/**
	 * The feature id for the '<em><b>Materials</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__MATERIALS = 2;

	/**
	 * The feature id for the '<em><b>Components</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__COMPONENTS = 3;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__LOADS = 4;

	/**
	 * The feature id for the '<em><b>Analyses</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__ANALYSES = 5;

	/**
	 * The feature id for the '<em><b>Results</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__RESULTS = 6;

	/**
	 * The number of structural features of the '<em>Project</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.SettingImpl <em>Setting</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.SettingImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getSetting()
	 * @generated
	 */
	int SETTING = 1;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING__KEY = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING__VALUE = 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING__UNIT = 2;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING__SOURCE = 3;

	/**
	 * The number of structural features of the '<em>Setting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.MaterialImpl <em>Material</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.MaterialImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getMaterial()
	 * @generated
	 */
	int MATERIAL = 2;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__NAME = 0;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__FROM = 1;

	/**
	 * The feature id for the '<em><b>Properties</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__PROPERTIES = 2;

	/**
	 * The number of structural features of the '<em>Material</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.ComponentImpl <em>Component</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.ComponentImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getComponent()
	 * @generated
	 */
	int COMPONENT = 3;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Results</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__RESULTS = 1;

	/**
	 * The feature id for the '<em><b>Specimen</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__SPECIMEN = 2;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__MATERIAL = 3;

	/**
	 * The feature id for the '<em><b>Units</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__UNITS = 4;

	/**
	 * The feature id for the '<em><b>Locations</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__LOCATIONS = 5;

	/**
	 * The feature id for the '<em><b>Behaviour</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__BEHAVIOUR = 6;

	/**
	 * The feature id for the '<em><b>Options</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__OPTIONS = 7;

	/**
	 * The feature id for the '<em><b>Sets</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__SETS = 8;

	/**
	 * The feature id for the '<em><b>Regions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__REGIONS = 9;

	/**
	 * The feature id for the '<em><b>Exclude</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__EXCLUDE = 10;

	/**
	 * The feature id for the '<em><b>Deck</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__DECK = 11;

	/**
	 * The feature id for the '<em><b>Sampler</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__SAMPLER = 12;

	/**
	 * The feature id for the '<em><b>Modes</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__MODES = 13;

	/**
	 * The feature id for the '<em><b>Welds</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__WELDS = 14;

	/**
	 * The number of structural features of the '<em>Component</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT_FEATURE_COUNT = 15;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.UnitsImpl <em>Units</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.UnitsImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getUnits()
	 * @generated
	 */
	int UNITS = 4;

	/**
	 * The feature id for the '<em><b>Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNITS__STRESS = 0;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNITS__LENGTH = 1;

	/**
	 * The feature id for the '<em><b>Strain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNITS__STRAIN = 2;

	/**
	 * The number of structural features of the '<em>Units</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNITS_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.SpecimenImpl <em>Specimen</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.SpecimenImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getSpecimen()
	 * @generated
	 */
	int SPECIMEN = 5;

	/**
	 * The feature id for the '<em><b>Shape</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPECIMEN__SHAPE = 0;

	/**
	 * The feature id for the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPECIMEN__SIZE = 1;

	/**
	 * The feature id for the '<em><b>Bore</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPECIMEN__BORE = 2;

	/**
	 * The number of structural features of the '<em>Specimen</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPECIMEN_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.NodeSetImpl <em>Node Set</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.NodeSetImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getNodeSet()
	 * @generated
	 */
	int NODE_SET = 6;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_SET__NAME = 0;

	/**
	 * The feature id for the '<em><b>Nodes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_SET__NODES = 1;

	/**
	 * The feature id for the '<em><b>Box</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_SET__BOX = 2;

	/**
	 * The number of structural features of the '<em>Node Set</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_SET_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.RegionImpl <em>Region</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.RegionImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getRegion()
	 * @generated
	 */
	int REGION = 7;

	/**
	 * The feature id for the '<em><b>Set</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION__SET = 0;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION__MATERIAL = 1;

	/**
	 * The number of structural features of the '<em>Region</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.ExclusionImpl <em>Exclusion</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.ExclusionImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getExclusion()
	 * @generated
	 */
	int EXCLUSION = 8;

	/**
	 * The feature id for the '<em><b>Sphere</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCLUSION__SPHERE = 0;

	/**
	 * The feature id for the '<em><b>Cylinder</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCLUSION__CYLINDER = 1;

	/**
	 * The feature id for the '<em><b>Box</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCLUSION__BOX = 2;

	/**
	 * The feature id for the '<em><b>Set</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCLUSION__SET = 3;

	/**
	 * The feature id for the '<em><b>Within</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCLUSION__WITHIN = 4;

	/**
	 * The feature id for the '<em><b>Why</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCLUSION__WHY = 5;

	/**
	 * The number of structural features of the '<em>Exclusion</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCLUSION_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.LoadImpl <em>Load</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.LoadImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getLoad()
	 * @generated
	 */
	int LOAD = 9;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__NAME = 0;

	/**
	 * The feature id for the '<em><b>Channels</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__CHANNELS = 1;

	/**
	 * The feature id for the '<em><b>Steps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__STEPS = 2;

	/**
	 * The feature id for the '<em><b>Events</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__EVENTS = 3;

	/**
	 * The feature id for the '<em><b>Blocks</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__BLOCKS = 4;

	/**
	 * The feature id for the '<em><b>Align</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__ALIGN = 5;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__LENGTH = 6;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__UNIT = 7;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__KIND = 8;

	/**
	 * The feature id for the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__DURATION = 9;

	/**
	 * The feature id for the '<em><b>Random</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__RANDOM = 10;

	/**
	 * The feature id for the '<em><b>Correlations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__CORRELATIONS = 11;

	/**
	 * The feature id for the '<em><b>Sines</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__SINES = 12;

	/**
	 * The feature id for the '<em><b>Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__SWEEP = 13;

	/**
	 * The feature id for the '<em><b>Transient</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__TRANSIENT = 14;

	/**
	 * The feature id for the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__START = 15;

	/**
	 * The feature id for the '<em><b>Substeps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD__SUBSTEPS = 16;

	/**
	 * The number of structural features of the '<em>Load</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_FEATURE_COUNT = 17;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.ChannelImpl <em>Channel</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.ChannelImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getChannel()
	 * @generated
	 */
	int CHANNEL = 10;

	/**
	 * The feature id for the '<em><b>Load Case</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__LOAD_CASE = 0;

	/**
	 * The feature id for the '<em><b>Signal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__SIGNAL = 1;

	/**
	 * The feature id for the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__COLUMN = 2;

	/**
	 * The feature id for the '<em><b>Scale</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__SCALE = 3;

	/**
	 * The feature id for the '<em><b>Offset</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__OFFSET = 4;

	/**
	 * The feature id for the '<em><b>Constant</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__CONSTANT = 5;

	/**
	 * The feature id for the '<em><b>Sine</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__SINE = 6;

	/**
	 * The feature id for the '<em><b>Options</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__OPTIONS = 7;

	/**
	 * The feature id for the '<em><b>Held</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__HELD = 8;

	/**
	 * The number of structural features of the '<em>Channel</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL_FEATURE_COUNT = 9;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.SineImpl <em>Sine</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.SineImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getSine()
	 * @generated
	 */
	int SINE = 11;

	/**
	 * The feature id for the '<em><b>Amplitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SINE__AMPLITUDE = 0;

	/**
	 * The feature id for the '<em><b>Mean</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SINE__MEAN = 1;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SINE__PHASE = 2;

	/**
	 * The feature id for the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SINE__FREQUENCY = 3;

	/**
	 * The number of structural features of the '<em>Sine</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SINE_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.EventImpl <em>Event</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.EventImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getEvent()
	 * @generated
	 */
	int EVENT = 12;

	/**
	 * The feature id for the '<em><b>Load</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT__LOAD = 0;

	/**
	 * The feature id for the '<em><b>Repeats</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT__REPEATS = 1;

	/**
	 * The feature id for the '<em><b>Scale</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT__SCALE = 2;

	/**
	 * The feature id for the '<em><b>Signal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT__SIGNAL = 3;

	/**
	 * The number of structural features of the '<em>Event</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.BlockImpl <em>Block</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.BlockImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getBlock()
	 * @generated
	 */
	int BLOCK = 13;

	/**
	 * The feature id for the '<em><b>Amplitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BLOCK__AMPLITUDE = 0;

	/**
	 * The feature id for the '<em><b>Mean</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BLOCK__MEAN = 1;

	/**
	 * The feature id for the '<em><b>Cycles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BLOCK__CYCLES = 2;

	/**
	 * The number of structural features of the '<em>Block</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BLOCK_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.AnalysisImpl <em>Analysis</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.AnalysisImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getAnalysis()
	 * @generated
	 */
	int ANALYSIS = 14;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANALYSIS__NAME = 0;

	/**
	 * The feature id for the '<em><b>Component</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANALYSIS__COMPONENT = 1;

	/**
	 * The feature id for the '<em><b>Load</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANALYSIS__LOAD = 2;

	/**
	 * The feature id for the '<em><b>Criterion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANALYSIS__CRITERION = 3;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANALYSIS__PARAMETERS = 4;

	/**
	 * The feature id for the '<em><b>Require</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANALYSIS__REQUIRE = 5;

	/**
	 * The feature id for the '<em><b>Screening</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANALYSIS__SCREENING = 6;

	/**
	 * The feature id for the '<em><b>Accept</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANALYSIS__ACCEPT = 7;

	/**
	 * The feature id for the '<em><b>Sampler</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANALYSIS__SAMPLER = 8;

	/**
	 * The feature id for the '<em><b>Stages</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANALYSIS__STAGES = 9;

	/**
	 * The feature id for the '<em><b>Then</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANALYSIS__THEN = 10;

	/**
	 * The number of structural features of the '<em>Analysis</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANALYSIS_FEATURE_COUNT = 11;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.RequirementImpl <em>Requirement</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.RequirementImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getRequirement()
	 * @generated
	 */
	int REQUIREMENT = 15;

	/**
	 * The feature id for the '<em><b>Life</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REQUIREMENT__LIFE = 0;

	/**
	 * The feature id for the '<em><b>Safety Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REQUIREMENT__SAFETY_FACTOR = 1;

	/**
	 * The number of structural features of the '<em>Requirement</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REQUIREMENT_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.ResultImpl <em>Result</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.ResultImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getResult()
	 * @generated
	 */
	int RESULT = 16;

	/**
	 * The feature id for the '<em><b>Analysis</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__ANALYSIS = 0;

	/**
	 * The feature id for the '<em><b>Folder</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__FOLDER = 1;

	/**
	 * The feature id for the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__FINGERPRINT = 2;

	/**
	 * The feature id for the '<em><b>Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__QUANTITY = 3;

	/**
	 * The feature id for the '<em><b>Worst</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__WORST = 4;

	/**
	 * The feature id for the '<em><b>Node</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__NODE = 5;

	/**
	 * The feature id for the '<em><b>Verdict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__VERDICT = 6;

	/**
	 * The number of structural features of the '<em>Result</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.StepImpl <em>Step</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.StepImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getStep()
	 * @generated
	 */
	int STEP = 17;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STEP__ID = 0;

	/**
	 * The feature id for the '<em><b>Settings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STEP__SETTINGS = 1;

	/**
	 * The number of structural features of the '<em>Step</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STEP_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.ModesImpl <em>Modes</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.ModesImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getModes()
	 * @generated
	 */
	int MODES = 18;

	/**
	 * The feature id for the '<em><b>Damping</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODES__DAMPING = 0;

	/**
	 * The feature id for the '<em><b>Rayleigh</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODES__RAYLEIGH = 1;

	/**
	 * The feature id for the '<em><b>Factors</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODES__FACTORS = 2;

	/**
	 * The feature id for the '<em><b>Use</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODES__USE = 3;

	/**
	 * The feature id for the '<em><b>Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODES__MASS = 4;

	/**
	 * The number of structural features of the '<em>Modes</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODES_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.ExcitationImpl <em>Excitation</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.ExcitationImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getExcitation()
	 * @generated
	 */
	int EXCITATION = 19;

	/**
	 * The feature id for the '<em><b>Base</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__BASE = 0;

	/**
	 * The feature id for the '<em><b>Force</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__FORCE = 1;

	/**
	 * The feature id for the '<em><b>Node</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__NODE = 2;

	/**
	 * The feature id for the '<em><b>Harmonic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__HARMONIC = 3;

	/**
	 * The feature id for the '<em><b>Load Case</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__LOAD_CASE = 4;

	/**
	 * The feature id for the '<em><b>Per</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__PER = 5;

	/**
	 * The feature id for the '<em><b>Psd</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__PSD = 6;

	/**
	 * The feature id for the '<em><b>Join</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__JOIN = 7;

	/**
	 * The feature id for the '<em><b>Signal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__SIGNAL = 8;

	/**
	 * The feature id for the '<em><b>Profile</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__PROFILE = 9;

	/**
	 * The feature id for the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__COLUMN = 10;

	/**
	 * The feature id for the '<em><b>Amplitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__AMPLITUDE = 11;

	/**
	 * The feature id for the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__FREQUENCY = 12;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__PHASE = 13;

	/**
	 * The feature id for the '<em><b>Scale</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__SCALE = 14;

	/**
	 * The feature id for the '<em><b>Options</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION__OPTIONS = 15;

	/**
	 * The number of structural features of the '<em>Excitation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXCITATION_FEATURE_COUNT = 16;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.CorrelationImpl <em>Correlation</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.CorrelationImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getCorrelation()
	 * @generated
	 */
	int CORRELATION = 20;

	/**
	 * The feature id for the '<em><b>Inputs</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORRELATION__INPUTS = 0;

	/**
	 * The feature id for the '<em><b>Coherence</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORRELATION__COHERENCE = 1;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORRELATION__PHASE = 2;

	/**
	 * The feature id for the '<em><b>Table</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORRELATION__TABLE = 3;

	/**
	 * The number of structural features of the '<em>Correlation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORRELATION_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.SweepImpl <em>Sweep</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.SweepImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getSweep()
	 * @generated
	 */
	int SWEEP = 21;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP__FROM = 0;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP__TO = 1;

	/**
	 * The feature id for the '<em><b>Octaves Per Minute</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP__OCTAVES_PER_MINUTE = 2;

	/**
	 * The feature id for the '<em><b>Hertz Per Second</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP__HERTZ_PER_SECOND = 3;

	/**
	 * The number of structural features of the '<em>Sweep</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.striation.model.impl.WeldImpl <em>Weld</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.striation.model.impl.WeldImpl
	 * @see org.striation.model.impl.ModelPackageImpl#getWeld()
	 * @generated
	 */
	int WELD = 22;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELD__NAME = 0;

	/**
	 * The feature id for the '<em><b>Near</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELD__NEAR = 1;

	/**
	 * The feature id for the '<em><b>Set</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELD__SET = 2;

	/**
	 * The feature id for the '<em><b>Curve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELD__CURVE = 3;

	/**
	 * The feature id for the '<em><b>Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELD__STRESS = 4;

	/**
	 * The feature id for the '<em><b>Thickness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELD__THICKNESS = 5;

	/**
	 * The feature id for the '<em><b>Settings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELD__SETTINGS = 6;

	/**
	 * The number of structural features of the '<em>Weld</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELD_FEATURE_COUNT = 7;


	/**
	 * Returns the meta object for class '{@link org.striation.model.Project <em>Project</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Project</em>'.
	 * @see org.striation.model.Project
	 * @generated
	 */
	EClass getProject();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Project#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.striation.model.Project#getName()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Project#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.striation.model.Project#getDescription()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Description();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Project#getMaterials <em>Materials</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Materials</em>'.
	 * @see org.striation.model.Project#getMaterials()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Materials();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Project#getComponents <em>Components</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Components</em>'.
	 * @see org.striation.model.Project#getComponents()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Components();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Project#getLoads <em>Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Loads</em>'.
	 * @see org.striation.model.Project#getLoads()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Loads();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Project#getAnalyses <em>Analyses</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Analyses</em>'.
	 * @see org.striation.model.Project#getAnalyses()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Analyses();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Project#getResults <em>Results</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Results</em>'.
	 * @see org.striation.model.Project#getResults()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Results();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Setting <em>Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Setting</em>'.
	 * @see org.striation.model.Setting
	 * @generated
	 */
	EClass getSetting();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Setting#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.striation.model.Setting#getKey()
	 * @see #getSetting()
	 * @generated
	 */
	EAttribute getSetting_Key();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Setting#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.striation.model.Setting#getValue()
	 * @see #getSetting()
	 * @generated
	 */
	EAttribute getSetting_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Setting#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.striation.model.Setting#getUnit()
	 * @see #getSetting()
	 * @generated
	 */
	EAttribute getSetting_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Setting#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.striation.model.Setting#getSource()
	 * @see #getSetting()
	 * @generated
	 */
	EAttribute getSetting_Source();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Material <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Material</em>'.
	 * @see org.striation.model.Material
	 * @generated
	 */
	EClass getMaterial();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Material#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.striation.model.Material#getName()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Material#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.striation.model.Material#getFrom()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_From();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Material#getProperties <em>Properties</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Properties</em>'.
	 * @see org.striation.model.Material#getProperties()
	 * @see #getMaterial()
	 * @generated
	 */
	EReference getMaterial_Properties();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Component <em>Component</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Component</em>'.
	 * @see org.striation.model.Component
	 * @generated
	 */
	EClass getComponent();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Component#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.striation.model.Component#getName()
	 * @see #getComponent()
	 * @generated
	 */
	EAttribute getComponent_Name();

	/**
	 * Returns the meta object for the attribute list '{@link org.striation.model.Component#getResults <em>Results</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Results</em>'.
	 * @see org.striation.model.Component#getResults()
	 * @see #getComponent()
	 * @generated
	 */
	EAttribute getComponent_Results();

	/**
	 * Returns the meta object for the containment reference '{@link org.striation.model.Component#getSpecimen <em>Specimen</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Specimen</em>'.
	 * @see org.striation.model.Component#getSpecimen()
	 * @see #getComponent()
	 * @generated
	 */
	EReference getComponent_Specimen();

	/**
	 * Returns the meta object for the reference '{@link org.striation.model.Component#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Material</em>'.
	 * @see org.striation.model.Component#getMaterial()
	 * @see #getComponent()
	 * @generated
	 */
	EReference getComponent_Material();

	/**
	 * Returns the meta object for the containment reference '{@link org.striation.model.Component#getUnits <em>Units</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Units</em>'.
	 * @see org.striation.model.Component#getUnits()
	 * @see #getComponent()
	 * @generated
	 */
	EReference getComponent_Units();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Component#getLocations <em>Locations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Locations</em>'.
	 * @see org.striation.model.Component#getLocations()
	 * @see #getComponent()
	 * @generated
	 */
	EAttribute getComponent_Locations();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Component#getBehaviour <em>Behaviour</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Behaviour</em>'.
	 * @see org.striation.model.Component#getBehaviour()
	 * @see #getComponent()
	 * @generated
	 */
	EAttribute getComponent_Behaviour();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Component#getOptions <em>Options</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Options</em>'.
	 * @see org.striation.model.Component#getOptions()
	 * @see #getComponent()
	 * @generated
	 */
	EReference getComponent_Options();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Component#getSets <em>Sets</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sets</em>'.
	 * @see org.striation.model.Component#getSets()
	 * @see #getComponent()
	 * @generated
	 */
	EReference getComponent_Sets();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Component#getRegions <em>Regions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Regions</em>'.
	 * @see org.striation.model.Component#getRegions()
	 * @see #getComponent()
	 * @generated
	 */
	EReference getComponent_Regions();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Component#getExclude <em>Exclude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Exclude</em>'.
	 * @see org.striation.model.Component#getExclude()
	 * @see #getComponent()
	 * @generated
	 */
	EReference getComponent_Exclude();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Component#getDeck <em>Deck</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Deck</em>'.
	 * @see org.striation.model.Component#getDeck()
	 * @see #getComponent()
	 * @generated
	 */
	EAttribute getComponent_Deck();

	/**
	 * Returns the meta object for the containment reference '{@link org.striation.model.Component#getSampler <em>Sampler</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Sampler</em>'.
	 * @see org.striation.model.Component#getSampler()
	 * @see #getComponent()
	 * @generated
	 */
	EReference getComponent_Sampler();

	/**
	 * Returns the meta object for the containment reference '{@link org.striation.model.Component#getModes <em>Modes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Modes</em>'.
	 * @see org.striation.model.Component#getModes()
	 * @see #getComponent()
	 * @generated
	 */
	EReference getComponent_Modes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Component#getWelds <em>Welds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Welds</em>'.
	 * @see org.striation.model.Component#getWelds()
	 * @see #getComponent()
	 * @generated
	 */
	EReference getComponent_Welds();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Units <em>Units</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Units</em>'.
	 * @see org.striation.model.Units
	 * @generated
	 */
	EClass getUnits();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Units#getStress <em>Stress</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stress</em>'.
	 * @see org.striation.model.Units#getStress()
	 * @see #getUnits()
	 * @generated
	 */
	EAttribute getUnits_Stress();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Units#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.striation.model.Units#getLength()
	 * @see #getUnits()
	 * @generated
	 */
	EAttribute getUnits_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Units#getStrain <em>Strain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Strain</em>'.
	 * @see org.striation.model.Units#getStrain()
	 * @see #getUnits()
	 * @generated
	 */
	EAttribute getUnits_Strain();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Specimen <em>Specimen</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Specimen</em>'.
	 * @see org.striation.model.Specimen
	 * @generated
	 */
	EClass getSpecimen();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Specimen#getShape <em>Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shape</em>'.
	 * @see org.striation.model.Specimen#getShape()
	 * @see #getSpecimen()
	 * @generated
	 */
	EAttribute getSpecimen_Shape();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Specimen#getSize <em>Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Size</em>'.
	 * @see org.striation.model.Specimen#getSize()
	 * @see #getSpecimen()
	 * @generated
	 */
	EAttribute getSpecimen_Size();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Specimen#getBore <em>Bore</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bore</em>'.
	 * @see org.striation.model.Specimen#getBore()
	 * @see #getSpecimen()
	 * @generated
	 */
	EAttribute getSpecimen_Bore();

	/**
	 * Returns the meta object for class '{@link org.striation.model.NodeSet <em>Node Set</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Node Set</em>'.
	 * @see org.striation.model.NodeSet
	 * @generated
	 */
	EClass getNodeSet();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.NodeSet#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.striation.model.NodeSet#getName()
	 * @see #getNodeSet()
	 * @generated
	 */
	EAttribute getNodeSet_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.NodeSet#getNodes <em>Nodes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Nodes</em>'.
	 * @see org.striation.model.NodeSet#getNodes()
	 * @see #getNodeSet()
	 * @generated
	 */
	EAttribute getNodeSet_Nodes();

	/**
	 * Returns the meta object for the attribute list '{@link org.striation.model.NodeSet#getBox <em>Box</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Box</em>'.
	 * @see org.striation.model.NodeSet#getBox()
	 * @see #getNodeSet()
	 * @generated
	 */
	EAttribute getNodeSet_Box();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Region <em>Region</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Region</em>'.
	 * @see org.striation.model.Region
	 * @generated
	 */
	EClass getRegion();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Region#getSet <em>Set</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Set</em>'.
	 * @see org.striation.model.Region#getSet()
	 * @see #getRegion()
	 * @generated
	 */
	EAttribute getRegion_Set();

	/**
	 * Returns the meta object for the reference '{@link org.striation.model.Region#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Material</em>'.
	 * @see org.striation.model.Region#getMaterial()
	 * @see #getRegion()
	 * @generated
	 */
	EReference getRegion_Material();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Exclusion <em>Exclusion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Exclusion</em>'.
	 * @see org.striation.model.Exclusion
	 * @generated
	 */
	EClass getExclusion();

	/**
	 * Returns the meta object for the attribute list '{@link org.striation.model.Exclusion#getSphere <em>Sphere</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Sphere</em>'.
	 * @see org.striation.model.Exclusion#getSphere()
	 * @see #getExclusion()
	 * @generated
	 */
	EAttribute getExclusion_Sphere();

	/**
	 * Returns the meta object for the attribute list '{@link org.striation.model.Exclusion#getCylinder <em>Cylinder</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Cylinder</em>'.
	 * @see org.striation.model.Exclusion#getCylinder()
	 * @see #getExclusion()
	 * @generated
	 */
	EAttribute getExclusion_Cylinder();

	/**
	 * Returns the meta object for the attribute list '{@link org.striation.model.Exclusion#getBox <em>Box</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Box</em>'.
	 * @see org.striation.model.Exclusion#getBox()
	 * @see #getExclusion()
	 * @generated
	 */
	EAttribute getExclusion_Box();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Exclusion#getSet <em>Set</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Set</em>'.
	 * @see org.striation.model.Exclusion#getSet()
	 * @see #getExclusion()
	 * @generated
	 */
	EAttribute getExclusion_Set();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Exclusion#getWithin <em>Within</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Within</em>'.
	 * @see org.striation.model.Exclusion#getWithin()
	 * @see #getExclusion()
	 * @generated
	 */
	EAttribute getExclusion_Within();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Exclusion#getWhy <em>Why</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Why</em>'.
	 * @see org.striation.model.Exclusion#getWhy()
	 * @see #getExclusion()
	 * @generated
	 */
	EAttribute getExclusion_Why();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Load <em>Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Load</em>'.
	 * @see org.striation.model.Load
	 * @generated
	 */
	EClass getLoad();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Load#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.striation.model.Load#getName()
	 * @see #getLoad()
	 * @generated
	 */
	EAttribute getLoad_Name();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Load#getChannels <em>Channels</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Channels</em>'.
	 * @see org.striation.model.Load#getChannels()
	 * @see #getLoad()
	 * @generated
	 */
	EReference getLoad_Channels();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Load#getSteps <em>Steps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Steps</em>'.
	 * @see org.striation.model.Load#getSteps()
	 * @see #getLoad()
	 * @generated
	 */
	EAttribute getLoad_Steps();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Load#getEvents <em>Events</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Events</em>'.
	 * @see org.striation.model.Load#getEvents()
	 * @see #getLoad()
	 * @generated
	 */
	EReference getLoad_Events();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Load#getBlocks <em>Blocks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Blocks</em>'.
	 * @see org.striation.model.Load#getBlocks()
	 * @see #getLoad()
	 * @generated
	 */
	EReference getLoad_Blocks();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Load#getAlign <em>Align</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Align</em>'.
	 * @see org.striation.model.Load#getAlign()
	 * @see #getLoad()
	 * @generated
	 */
	EAttribute getLoad_Align();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Load#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.striation.model.Load#getLength()
	 * @see #getLoad()
	 * @generated
	 */
	EAttribute getLoad_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Load#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.striation.model.Load#getUnit()
	 * @see #getLoad()
	 * @generated
	 */
	EAttribute getLoad_Unit();

	/**
	 * Returns the meta object for the containment reference '{@link org.striation.model.Load#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Kind</em>'.
	 * @see org.striation.model.Load#getKind()
	 * @see #getLoad()
	 * @generated
	 */
	EReference getLoad_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Load#getDuration <em>Duration</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Duration</em>'.
	 * @see org.striation.model.Load#getDuration()
	 * @see #getLoad()
	 * @generated
	 */
	EAttribute getLoad_Duration();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Load#getRandom <em>Random</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Random</em>'.
	 * @see org.striation.model.Load#getRandom()
	 * @see #getLoad()
	 * @generated
	 */
	EReference getLoad_Random();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Load#getCorrelations <em>Correlations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Correlations</em>'.
	 * @see org.striation.model.Load#getCorrelations()
	 * @see #getLoad()
	 * @generated
	 */
	EReference getLoad_Correlations();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Load#getSines <em>Sines</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sines</em>'.
	 * @see org.striation.model.Load#getSines()
	 * @see #getLoad()
	 * @generated
	 */
	EReference getLoad_Sines();

	/**
	 * Returns the meta object for the containment reference '{@link org.striation.model.Load#getSweep <em>Sweep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Sweep</em>'.
	 * @see org.striation.model.Load#getSweep()
	 * @see #getLoad()
	 * @generated
	 */
	EReference getLoad_Sweep();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Load#getTransient <em>Transient</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Transient</em>'.
	 * @see org.striation.model.Load#getTransient()
	 * @see #getLoad()
	 * @generated
	 */
	EReference getLoad_Transient();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Load#getStart <em>Start</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Start</em>'.
	 * @see org.striation.model.Load#getStart()
	 * @see #getLoad()
	 * @generated
	 */
	EAttribute getLoad_Start();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Load#getSubsteps <em>Substeps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Substeps</em>'.
	 * @see org.striation.model.Load#getSubsteps()
	 * @see #getLoad()
	 * @generated
	 */
	EAttribute getLoad_Substeps();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Channel <em>Channel</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Channel</em>'.
	 * @see org.striation.model.Channel
	 * @generated
	 */
	EClass getChannel();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Channel#getLoadCase <em>Load Case</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Load Case</em>'.
	 * @see org.striation.model.Channel#getLoadCase()
	 * @see #getChannel()
	 * @generated
	 */
	EAttribute getChannel_LoadCase();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Channel#getSignal <em>Signal</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Signal</em>'.
	 * @see org.striation.model.Channel#getSignal()
	 * @see #getChannel()
	 * @generated
	 */
	EAttribute getChannel_Signal();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Channel#getColumn <em>Column</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Column</em>'.
	 * @see org.striation.model.Channel#getColumn()
	 * @see #getChannel()
	 * @generated
	 */
	EAttribute getChannel_Column();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Channel#getScale <em>Scale</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scale</em>'.
	 * @see org.striation.model.Channel#getScale()
	 * @see #getChannel()
	 * @generated
	 */
	EAttribute getChannel_Scale();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Channel#getOffset <em>Offset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Offset</em>'.
	 * @see org.striation.model.Channel#getOffset()
	 * @see #getChannel()
	 * @generated
	 */
	EAttribute getChannel_Offset();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Channel#getConstant <em>Constant</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Constant</em>'.
	 * @see org.striation.model.Channel#getConstant()
	 * @see #getChannel()
	 * @generated
	 */
	EAttribute getChannel_Constant();

	/**
	 * Returns the meta object for the containment reference '{@link org.striation.model.Channel#getSine <em>Sine</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Sine</em>'.
	 * @see org.striation.model.Channel#getSine()
	 * @see #getChannel()
	 * @generated
	 */
	EReference getChannel_Sine();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Channel#getOptions <em>Options</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Options</em>'.
	 * @see org.striation.model.Channel#getOptions()
	 * @see #getChannel()
	 * @generated
	 */
	EReference getChannel_Options();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Channel#isHeld <em>Held</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Held</em>'.
	 * @see org.striation.model.Channel#isHeld()
	 * @see #getChannel()
	 * @generated
	 */
	EAttribute getChannel_Held();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Sine <em>Sine</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sine</em>'.
	 * @see org.striation.model.Sine
	 * @generated
	 */
	EClass getSine();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Sine#getAmplitude <em>Amplitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amplitude</em>'.
	 * @see org.striation.model.Sine#getAmplitude()
	 * @see #getSine()
	 * @generated
	 */
	EAttribute getSine_Amplitude();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Sine#getMean <em>Mean</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean</em>'.
	 * @see org.striation.model.Sine#getMean()
	 * @see #getSine()
	 * @generated
	 */
	EAttribute getSine_Mean();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Sine#getPhase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phase</em>'.
	 * @see org.striation.model.Sine#getPhase()
	 * @see #getSine()
	 * @generated
	 */
	EAttribute getSine_Phase();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Sine#getFrequency <em>Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency</em>'.
	 * @see org.striation.model.Sine#getFrequency()
	 * @see #getSine()
	 * @generated
	 */
	EAttribute getSine_Frequency();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Event <em>Event</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Event</em>'.
	 * @see org.striation.model.Event
	 * @generated
	 */
	EClass getEvent();

	/**
	 * Returns the meta object for the reference '{@link org.striation.model.Event#getLoad <em>Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Load</em>'.
	 * @see org.striation.model.Event#getLoad()
	 * @see #getEvent()
	 * @generated
	 */
	EReference getEvent_Load();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Event#getRepeats <em>Repeats</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repeats</em>'.
	 * @see org.striation.model.Event#getRepeats()
	 * @see #getEvent()
	 * @generated
	 */
	EAttribute getEvent_Repeats();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Event#getScale <em>Scale</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scale</em>'.
	 * @see org.striation.model.Event#getScale()
	 * @see #getEvent()
	 * @generated
	 */
	EAttribute getEvent_Scale();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Event#getSignal <em>Signal</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Signal</em>'.
	 * @see org.striation.model.Event#getSignal()
	 * @see #getEvent()
	 * @generated
	 */
	EAttribute getEvent_Signal();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Block <em>Block</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Block</em>'.
	 * @see org.striation.model.Block
	 * @generated
	 */
	EClass getBlock();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Block#getAmplitude <em>Amplitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amplitude</em>'.
	 * @see org.striation.model.Block#getAmplitude()
	 * @see #getBlock()
	 * @generated
	 */
	EAttribute getBlock_Amplitude();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Block#getMean <em>Mean</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mean</em>'.
	 * @see org.striation.model.Block#getMean()
	 * @see #getBlock()
	 * @generated
	 */
	EAttribute getBlock_Mean();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Block#getCycles <em>Cycles</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cycles</em>'.
	 * @see org.striation.model.Block#getCycles()
	 * @see #getBlock()
	 * @generated
	 */
	EAttribute getBlock_Cycles();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Analysis <em>Analysis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Analysis</em>'.
	 * @see org.striation.model.Analysis
	 * @generated
	 */
	EClass getAnalysis();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Analysis#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.striation.model.Analysis#getName()
	 * @see #getAnalysis()
	 * @generated
	 */
	EAttribute getAnalysis_Name();

	/**
	 * Returns the meta object for the reference '{@link org.striation.model.Analysis#getComponent <em>Component</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Component</em>'.
	 * @see org.striation.model.Analysis#getComponent()
	 * @see #getAnalysis()
	 * @generated
	 */
	EReference getAnalysis_Component();

	/**
	 * Returns the meta object for the reference '{@link org.striation.model.Analysis#getLoad <em>Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Load</em>'.
	 * @see org.striation.model.Analysis#getLoad()
	 * @see #getAnalysis()
	 * @generated
	 */
	EReference getAnalysis_Load();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Analysis#getCriterion <em>Criterion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Criterion</em>'.
	 * @see org.striation.model.Analysis#getCriterion()
	 * @see #getAnalysis()
	 * @generated
	 */
	EAttribute getAnalysis_Criterion();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Analysis#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.striation.model.Analysis#getParameters()
	 * @see #getAnalysis()
	 * @generated
	 */
	EReference getAnalysis_Parameters();

	/**
	 * Returns the meta object for the containment reference '{@link org.striation.model.Analysis#getRequire <em>Require</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Require</em>'.
	 * @see org.striation.model.Analysis#getRequire()
	 * @see #getAnalysis()
	 * @generated
	 */
	EReference getAnalysis_Require();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Analysis#getScreening <em>Screening</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Screening</em>'.
	 * @see org.striation.model.Analysis#getScreening()
	 * @see #getAnalysis()
	 * @generated
	 */
	EAttribute getAnalysis_Screening();

	/**
	 * Returns the meta object for the attribute list '{@link org.striation.model.Analysis#getAccept <em>Accept</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Accept</em>'.
	 * @see org.striation.model.Analysis#getAccept()
	 * @see #getAnalysis()
	 * @generated
	 */
	EAttribute getAnalysis_Accept();

	/**
	 * Returns the meta object for the containment reference '{@link org.striation.model.Analysis#getSampler <em>Sampler</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Sampler</em>'.
	 * @see org.striation.model.Analysis#getSampler()
	 * @see #getAnalysis()
	 * @generated
	 */
	EReference getAnalysis_Sampler();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Analysis#getStages <em>Stages</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Stages</em>'.
	 * @see org.striation.model.Analysis#getStages()
	 * @see #getAnalysis()
	 * @generated
	 */
	EReference getAnalysis_Stages();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Analysis#getThen <em>Then</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Then</em>'.
	 * @see org.striation.model.Analysis#getThen()
	 * @see #getAnalysis()
	 * @generated
	 */
	EReference getAnalysis_Then();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Requirement <em>Requirement</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Requirement</em>'.
	 * @see org.striation.model.Requirement
	 * @generated
	 */
	EClass getRequirement();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Requirement#getLife <em>Life</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Life</em>'.
	 * @see org.striation.model.Requirement#getLife()
	 * @see #getRequirement()
	 * @generated
	 */
	EAttribute getRequirement_Life();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Requirement#getSafetyFactor <em>Safety Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Safety Factor</em>'.
	 * @see org.striation.model.Requirement#getSafetyFactor()
	 * @see #getRequirement()
	 * @generated
	 */
	EAttribute getRequirement_SafetyFactor();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Result <em>Result</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Result</em>'.
	 * @see org.striation.model.Result
	 * @generated
	 */
	EClass getResult();

	/**
	 * Returns the meta object for the reference '{@link org.striation.model.Result#getAnalysis <em>Analysis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Analysis</em>'.
	 * @see org.striation.model.Result#getAnalysis()
	 * @see #getResult()
	 * @generated
	 */
	EReference getResult_Analysis();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Result#getFolder <em>Folder</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Folder</em>'.
	 * @see org.striation.model.Result#getFolder()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Folder();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Result#getFingerprint <em>Fingerprint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fingerprint</em>'.
	 * @see org.striation.model.Result#getFingerprint()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Fingerprint();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Result#getQuantity <em>Quantity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Quantity</em>'.
	 * @see org.striation.model.Result#getQuantity()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Quantity();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Result#getWorst <em>Worst</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Worst</em>'.
	 * @see org.striation.model.Result#getWorst()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Worst();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Result#getNode <em>Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Node</em>'.
	 * @see org.striation.model.Result#getNode()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Node();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Result#getVerdict <em>Verdict</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Verdict</em>'.
	 * @see org.striation.model.Result#getVerdict()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Verdict();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Step <em>Step</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Step</em>'.
	 * @see org.striation.model.Step
	 * @generated
	 */
	EClass getStep();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Step#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.striation.model.Step#getId()
	 * @see #getStep()
	 * @generated
	 */
	EAttribute getStep_Id();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Step#getSettings <em>Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Settings</em>'.
	 * @see org.striation.model.Step#getSettings()
	 * @see #getStep()
	 * @generated
	 */
	EReference getStep_Settings();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Modes <em>Modes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Modes</em>'.
	 * @see org.striation.model.Modes
	 * @generated
	 */
	EClass getModes();

	/**
	 * Returns the meta object for the attribute list '{@link org.striation.model.Modes#getDamping <em>Damping</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Damping</em>'.
	 * @see org.striation.model.Modes#getDamping()
	 * @see #getModes()
	 * @generated
	 */
	EAttribute getModes_Damping();

	/**
	 * Returns the meta object for the attribute list '{@link org.striation.model.Modes#getRayleigh <em>Rayleigh</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Rayleigh</em>'.
	 * @see org.striation.model.Modes#getRayleigh()
	 * @see #getModes()
	 * @generated
	 */
	EAttribute getModes_Rayleigh();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Modes#getFactors <em>Factors</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Factors</em>'.
	 * @see org.striation.model.Modes#getFactors()
	 * @see #getModes()
	 * @generated
	 */
	EAttribute getModes_Factors();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Modes#getUse <em>Use</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Use</em>'.
	 * @see org.striation.model.Modes#getUse()
	 * @see #getModes()
	 * @generated
	 */
	EAttribute getModes_Use();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Modes#getMass <em>Mass</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mass</em>'.
	 * @see org.striation.model.Modes#getMass()
	 * @see #getModes()
	 * @generated
	 */
	EAttribute getModes_Mass();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Excitation <em>Excitation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Excitation</em>'.
	 * @see org.striation.model.Excitation
	 * @generated
	 */
	EClass getExcitation();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getBase <em>Base</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Base</em>'.
	 * @see org.striation.model.Excitation#getBase()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Base();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getForce <em>Force</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Force</em>'.
	 * @see org.striation.model.Excitation#getForce()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Force();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getNode <em>Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Node</em>'.
	 * @see org.striation.model.Excitation#getNode()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Node();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getHarmonic <em>Harmonic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Harmonic</em>'.
	 * @see org.striation.model.Excitation#getHarmonic()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Harmonic();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getLoadCase <em>Load Case</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Load Case</em>'.
	 * @see org.striation.model.Excitation#getLoadCase()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_LoadCase();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getPer <em>Per</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Per</em>'.
	 * @see org.striation.model.Excitation#getPer()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Per();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getPsd <em>Psd</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Psd</em>'.
	 * @see org.striation.model.Excitation#getPsd()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Psd();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getJoin <em>Join</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Join</em>'.
	 * @see org.striation.model.Excitation#getJoin()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Join();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getSignal <em>Signal</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Signal</em>'.
	 * @see org.striation.model.Excitation#getSignal()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Signal();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getProfile <em>Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Profile</em>'.
	 * @see org.striation.model.Excitation#getProfile()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Profile();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getColumn <em>Column</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Column</em>'.
	 * @see org.striation.model.Excitation#getColumn()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Column();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getAmplitude <em>Amplitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amplitude</em>'.
	 * @see org.striation.model.Excitation#getAmplitude()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Amplitude();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getFrequency <em>Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency</em>'.
	 * @see org.striation.model.Excitation#getFrequency()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Frequency();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getPhase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phase</em>'.
	 * @see org.striation.model.Excitation#getPhase()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Phase();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Excitation#getScale <em>Scale</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scale</em>'.
	 * @see org.striation.model.Excitation#getScale()
	 * @see #getExcitation()
	 * @generated
	 */
	EAttribute getExcitation_Scale();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Excitation#getOptions <em>Options</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Options</em>'.
	 * @see org.striation.model.Excitation#getOptions()
	 * @see #getExcitation()
	 * @generated
	 */
	EReference getExcitation_Options();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Correlation <em>Correlation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Correlation</em>'.
	 * @see org.striation.model.Correlation
	 * @generated
	 */
	EClass getCorrelation();

	/**
	 * Returns the meta object for the attribute list '{@link org.striation.model.Correlation#getInputs <em>Inputs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Inputs</em>'.
	 * @see org.striation.model.Correlation#getInputs()
	 * @see #getCorrelation()
	 * @generated
	 */
	EAttribute getCorrelation_Inputs();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Correlation#getCoherence <em>Coherence</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coherence</em>'.
	 * @see org.striation.model.Correlation#getCoherence()
	 * @see #getCorrelation()
	 * @generated
	 */
	EAttribute getCorrelation_Coherence();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Correlation#getPhase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phase</em>'.
	 * @see org.striation.model.Correlation#getPhase()
	 * @see #getCorrelation()
	 * @generated
	 */
	EAttribute getCorrelation_Phase();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Correlation#getTable <em>Table</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Table</em>'.
	 * @see org.striation.model.Correlation#getTable()
	 * @see #getCorrelation()
	 * @generated
	 */
	EAttribute getCorrelation_Table();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Sweep <em>Sweep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sweep</em>'.
	 * @see org.striation.model.Sweep
	 * @generated
	 */
	EClass getSweep();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Sweep#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.striation.model.Sweep#getFrom()
	 * @see #getSweep()
	 * @generated
	 */
	EAttribute getSweep_From();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Sweep#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.striation.model.Sweep#getTo()
	 * @see #getSweep()
	 * @generated
	 */
	EAttribute getSweep_To();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Sweep#getOctavesPerMinute <em>Octaves Per Minute</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Octaves Per Minute</em>'.
	 * @see org.striation.model.Sweep#getOctavesPerMinute()
	 * @see #getSweep()
	 * @generated
	 */
	EAttribute getSweep_OctavesPerMinute();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Sweep#getHertzPerSecond <em>Hertz Per Second</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hertz Per Second</em>'.
	 * @see org.striation.model.Sweep#getHertzPerSecond()
	 * @see #getSweep()
	 * @generated
	 */
	EAttribute getSweep_HertzPerSecond();

	/**
	 * Returns the meta object for class '{@link org.striation.model.Weld <em>Weld</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Weld</em>'.
	 * @see org.striation.model.Weld
	 * @generated
	 */
	EClass getWeld();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Weld#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.striation.model.Weld#getName()
	 * @see #getWeld()
	 * @generated
	 */
	EAttribute getWeld_Name();

	/**
	 * Returns the meta object for the attribute list '{@link org.striation.model.Weld#getNear <em>Near</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Near</em>'.
	 * @see org.striation.model.Weld#getNear()
	 * @see #getWeld()
	 * @generated
	 */
	EAttribute getWeld_Near();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Weld#getSet <em>Set</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Set</em>'.
	 * @see org.striation.model.Weld#getSet()
	 * @see #getWeld()
	 * @generated
	 */
	EAttribute getWeld_Set();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Weld#getCurve <em>Curve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Curve</em>'.
	 * @see org.striation.model.Weld#getCurve()
	 * @see #getWeld()
	 * @generated
	 */
	EAttribute getWeld_Curve();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Weld#getStress <em>Stress</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stress</em>'.
	 * @see org.striation.model.Weld#getStress()
	 * @see #getWeld()
	 * @generated
	 */
	EAttribute getWeld_Stress();

	/**
	 * Returns the meta object for the attribute '{@link org.striation.model.Weld#getThickness <em>Thickness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Thickness</em>'.
	 * @see org.striation.model.Weld#getThickness()
	 * @see #getWeld()
	 * @generated
	 */
	EAttribute getWeld_Thickness();

	/**
	 * Returns the meta object for the containment reference list '{@link org.striation.model.Weld#getSettings <em>Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Settings</em>'.
	 * @see org.striation.model.Weld#getSettings()
	 * @see #getWeld()
	 * @generated
	 */
	EReference getWeld_Settings();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	ModelFactory getModelFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.striation.model.impl.ProjectImpl <em>Project</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.ProjectImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getProject()
		 * @generated
		 */
		EClass PROJECT = eINSTANCE.getProject();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__NAME = eINSTANCE.getProject_Name();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__DESCRIPTION = eINSTANCE.getProject_Description();

		/**
		 * The meta object literal for the '<em><b>Materials</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__MATERIALS = eINSTANCE.getProject_Materials();

		/**
		 * The meta object literal for the '<em><b>Components</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__COMPONENTS = eINSTANCE.getProject_Components();

		/**
		 * The meta object literal for the '<em><b>Loads</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__LOADS = eINSTANCE.getProject_Loads();

		/**
		 * The meta object literal for the '<em><b>Analyses</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__ANALYSES = eINSTANCE.getProject_Analyses();

		/**
		 * The meta object literal for the '<em><b>Results</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__RESULTS = eINSTANCE.getProject_Results();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.SettingImpl <em>Setting</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.SettingImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getSetting()
		 * @generated
		 */
		EClass SETTING = eINSTANCE.getSetting();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTING__KEY = eINSTANCE.getSetting_Key();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTING__VALUE = eINSTANCE.getSetting_Value();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTING__UNIT = eINSTANCE.getSetting_Unit();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTING__SOURCE = eINSTANCE.getSetting_Source();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.MaterialImpl <em>Material</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.MaterialImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getMaterial()
		 * @generated
		 */
		EClass MATERIAL = eINSTANCE.getMaterial();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__NAME = eINSTANCE.getMaterial_Name();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__FROM = eINSTANCE.getMaterial_From();

		/**
		 * The meta object literal for the '<em><b>Properties</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MATERIAL__PROPERTIES = eINSTANCE.getMaterial_Properties();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.ComponentImpl <em>Component</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.ComponentImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getComponent()
		 * @generated
		 */
		EClass COMPONENT = eINSTANCE.getComponent();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPONENT__NAME = eINSTANCE.getComponent_Name();

		/**
		 * The meta object literal for the '<em><b>Results</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPONENT__RESULTS = eINSTANCE.getComponent_Results();

		/**
		 * The meta object literal for the '<em><b>Specimen</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPONENT__SPECIMEN = eINSTANCE.getComponent_Specimen();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPONENT__MATERIAL = eINSTANCE.getComponent_Material();

		/**
		 * The meta object literal for the '<em><b>Units</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPONENT__UNITS = eINSTANCE.getComponent_Units();

		/**
		 * The meta object literal for the '<em><b>Locations</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPONENT__LOCATIONS = eINSTANCE.getComponent_Locations();

		/**
		 * The meta object literal for the '<em><b>Behaviour</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPONENT__BEHAVIOUR = eINSTANCE.getComponent_Behaviour();

		/**
		 * The meta object literal for the '<em><b>Options</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPONENT__OPTIONS = eINSTANCE.getComponent_Options();

		/**
		 * The meta object literal for the '<em><b>Sets</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPONENT__SETS = eINSTANCE.getComponent_Sets();

		/**
		 * The meta object literal for the '<em><b>Regions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPONENT__REGIONS = eINSTANCE.getComponent_Regions();

		/**
		 * The meta object literal for the '<em><b>Exclude</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPONENT__EXCLUDE = eINSTANCE.getComponent_Exclude();

		/**
		 * The meta object literal for the '<em><b>Deck</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPONENT__DECK = eINSTANCE.getComponent_Deck();

		/**
		 * The meta object literal for the '<em><b>Sampler</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPONENT__SAMPLER = eINSTANCE.getComponent_Sampler();

		/**
		 * The meta object literal for the '<em><b>Modes</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPONENT__MODES = eINSTANCE.getComponent_Modes();

		/**
		 * The meta object literal for the '<em><b>Welds</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPONENT__WELDS = eINSTANCE.getComponent_Welds();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.UnitsImpl <em>Units</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.UnitsImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getUnits()
		 * @generated
		 */
		EClass UNITS = eINSTANCE.getUnits();

		/**
		 * The meta object literal for the '<em><b>Stress</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNITS__STRESS = eINSTANCE.getUnits_Stress();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNITS__LENGTH = eINSTANCE.getUnits_Length();

		/**
		 * The meta object literal for the '<em><b>Strain</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNITS__STRAIN = eINSTANCE.getUnits_Strain();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.SpecimenImpl <em>Specimen</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.SpecimenImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getSpecimen()
		 * @generated
		 */
		EClass SPECIMEN = eINSTANCE.getSpecimen();

		/**
		 * The meta object literal for the '<em><b>Shape</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SPECIMEN__SHAPE = eINSTANCE.getSpecimen_Shape();

		/**
		 * The meta object literal for the '<em><b>Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SPECIMEN__SIZE = eINSTANCE.getSpecimen_Size();

		/**
		 * The meta object literal for the '<em><b>Bore</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SPECIMEN__BORE = eINSTANCE.getSpecimen_Bore();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.NodeSetImpl <em>Node Set</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.NodeSetImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getNodeSet()
		 * @generated
		 */
		EClass NODE_SET = eINSTANCE.getNodeSet();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_SET__NAME = eINSTANCE.getNodeSet_Name();

		/**
		 * The meta object literal for the '<em><b>Nodes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_SET__NODES = eINSTANCE.getNodeSet_Nodes();

		/**
		 * The meta object literal for the '<em><b>Box</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE_SET__BOX = eINSTANCE.getNodeSet_Box();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.RegionImpl <em>Region</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.RegionImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getRegion()
		 * @generated
		 */
		EClass REGION = eINSTANCE.getRegion();

		/**
		 * The meta object literal for the '<em><b>Set</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REGION__SET = eINSTANCE.getRegion_Set();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference REGION__MATERIAL = eINSTANCE.getRegion_Material();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.ExclusionImpl <em>Exclusion</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.ExclusionImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getExclusion()
		 * @generated
		 */
		EClass EXCLUSION = eINSTANCE.getExclusion();

		/**
		 * The meta object literal for the '<em><b>Sphere</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCLUSION__SPHERE = eINSTANCE.getExclusion_Sphere();

		/**
		 * The meta object literal for the '<em><b>Cylinder</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCLUSION__CYLINDER = eINSTANCE.getExclusion_Cylinder();

		/**
		 * The meta object literal for the '<em><b>Box</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCLUSION__BOX = eINSTANCE.getExclusion_Box();

		/**
		 * The meta object literal for the '<em><b>Set</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCLUSION__SET = eINSTANCE.getExclusion_Set();

		/**
		 * The meta object literal for the '<em><b>Within</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCLUSION__WITHIN = eINSTANCE.getExclusion_Within();

		/**
		 * The meta object literal for the '<em><b>Why</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCLUSION__WHY = eINSTANCE.getExclusion_Why();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.LoadImpl <em>Load</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.LoadImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getLoad()
		 * @generated
		 */
		EClass LOAD = eINSTANCE.getLoad();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOAD__NAME = eINSTANCE.getLoad_Name();

		/**
		 * The meta object literal for the '<em><b>Channels</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD__CHANNELS = eINSTANCE.getLoad_Channels();

		/**
		 * The meta object literal for the '<em><b>Steps</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOAD__STEPS = eINSTANCE.getLoad_Steps();

		/**
		 * The meta object literal for the '<em><b>Events</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD__EVENTS = eINSTANCE.getLoad_Events();

		/**
		 * The meta object literal for the '<em><b>Blocks</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD__BLOCKS = eINSTANCE.getLoad_Blocks();

		/**
		 * The meta object literal for the '<em><b>Align</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOAD__ALIGN = eINSTANCE.getLoad_Align();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOAD__LENGTH = eINSTANCE.getLoad_Length();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOAD__UNIT = eINSTANCE.getLoad_Unit();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD__KIND = eINSTANCE.getLoad_Kind();

		/**
		 * The meta object literal for the '<em><b>Duration</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOAD__DURATION = eINSTANCE.getLoad_Duration();

		/**
		 * The meta object literal for the '<em><b>Random</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD__RANDOM = eINSTANCE.getLoad_Random();

		/**
		 * The meta object literal for the '<em><b>Correlations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD__CORRELATIONS = eINSTANCE.getLoad_Correlations();

		/**
		 * The meta object literal for the '<em><b>Sines</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD__SINES = eINSTANCE.getLoad_Sines();

		/**
		 * The meta object literal for the '<em><b>Sweep</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD__SWEEP = eINSTANCE.getLoad_Sweep();

		/**
		 * The meta object literal for the '<em><b>Transient</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD__TRANSIENT = eINSTANCE.getLoad_Transient();

		/**
		 * The meta object literal for the '<em><b>Start</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOAD__START = eINSTANCE.getLoad_Start();

		/**
		 * The meta object literal for the '<em><b>Substeps</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOAD__SUBSTEPS = eINSTANCE.getLoad_Substeps();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.ChannelImpl <em>Channel</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.ChannelImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getChannel()
		 * @generated
		 */
		EClass CHANNEL = eINSTANCE.getChannel();

		/**
		 * The meta object literal for the '<em><b>Load Case</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHANNEL__LOAD_CASE = eINSTANCE.getChannel_LoadCase();

		/**
		 * The meta object literal for the '<em><b>Signal</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHANNEL__SIGNAL = eINSTANCE.getChannel_Signal();

		/**
		 * The meta object literal for the '<em><b>Column</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHANNEL__COLUMN = eINSTANCE.getChannel_Column();

		/**
		 * The meta object literal for the '<em><b>Scale</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHANNEL__SCALE = eINSTANCE.getChannel_Scale();

		/**
		 * The meta object literal for the '<em><b>Offset</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHANNEL__OFFSET = eINSTANCE.getChannel_Offset();

		/**
		 * The meta object literal for the '<em><b>Constant</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHANNEL__CONSTANT = eINSTANCE.getChannel_Constant();

		/**
		 * The meta object literal for the '<em><b>Sine</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CHANNEL__SINE = eINSTANCE.getChannel_Sine();

		/**
		 * The meta object literal for the '<em><b>Options</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CHANNEL__OPTIONS = eINSTANCE.getChannel_Options();

		/**
		 * The meta object literal for the '<em><b>Held</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHANNEL__HELD = eINSTANCE.getChannel_Held();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.SineImpl <em>Sine</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.SineImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getSine()
		 * @generated
		 */
		EClass SINE = eINSTANCE.getSine();

		/**
		 * The meta object literal for the '<em><b>Amplitude</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SINE__AMPLITUDE = eINSTANCE.getSine_Amplitude();

		/**
		 * The meta object literal for the '<em><b>Mean</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SINE__MEAN = eINSTANCE.getSine_Mean();

		/**
		 * The meta object literal for the '<em><b>Phase</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SINE__PHASE = eINSTANCE.getSine_Phase();

		/**
		 * The meta object literal for the '<em><b>Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SINE__FREQUENCY = eINSTANCE.getSine_Frequency();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.EventImpl <em>Event</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.EventImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getEvent()
		 * @generated
		 */
		EClass EVENT = eINSTANCE.getEvent();

		/**
		 * The meta object literal for the '<em><b>Load</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EVENT__LOAD = eINSTANCE.getEvent_Load();

		/**
		 * The meta object literal for the '<em><b>Repeats</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVENT__REPEATS = eINSTANCE.getEvent_Repeats();

		/**
		 * The meta object literal for the '<em><b>Scale</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVENT__SCALE = eINSTANCE.getEvent_Scale();

		/**
		 * The meta object literal for the '<em><b>Signal</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVENT__SIGNAL = eINSTANCE.getEvent_Signal();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.BlockImpl <em>Block</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.BlockImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getBlock()
		 * @generated
		 */
		EClass BLOCK = eINSTANCE.getBlock();

		/**
		 * The meta object literal for the '<em><b>Amplitude</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BLOCK__AMPLITUDE = eINSTANCE.getBlock_Amplitude();

		/**
		 * The meta object literal for the '<em><b>Mean</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BLOCK__MEAN = eINSTANCE.getBlock_Mean();

		/**
		 * The meta object literal for the '<em><b>Cycles</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BLOCK__CYCLES = eINSTANCE.getBlock_Cycles();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.AnalysisImpl <em>Analysis</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.AnalysisImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getAnalysis()
		 * @generated
		 */
		EClass ANALYSIS = eINSTANCE.getAnalysis();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANALYSIS__NAME = eINSTANCE.getAnalysis_Name();

		/**
		 * The meta object literal for the '<em><b>Component</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ANALYSIS__COMPONENT = eINSTANCE.getAnalysis_Component();

		/**
		 * The meta object literal for the '<em><b>Load</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ANALYSIS__LOAD = eINSTANCE.getAnalysis_Load();

		/**
		 * The meta object literal for the '<em><b>Criterion</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANALYSIS__CRITERION = eINSTANCE.getAnalysis_Criterion();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ANALYSIS__PARAMETERS = eINSTANCE.getAnalysis_Parameters();

		/**
		 * The meta object literal for the '<em><b>Require</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ANALYSIS__REQUIRE = eINSTANCE.getAnalysis_Require();

		/**
		 * The meta object literal for the '<em><b>Screening</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANALYSIS__SCREENING = eINSTANCE.getAnalysis_Screening();

		/**
		 * The meta object literal for the '<em><b>Accept</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANALYSIS__ACCEPT = eINSTANCE.getAnalysis_Accept();

		/**
		 * The meta object literal for the '<em><b>Sampler</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ANALYSIS__SAMPLER = eINSTANCE.getAnalysis_Sampler();

		/**
		 * The meta object literal for the '<em><b>Stages</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ANALYSIS__STAGES = eINSTANCE.getAnalysis_Stages();

		/**
		 * The meta object literal for the '<em><b>Then</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ANALYSIS__THEN = eINSTANCE.getAnalysis_Then();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.RequirementImpl <em>Requirement</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.RequirementImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getRequirement()
		 * @generated
		 */
		EClass REQUIREMENT = eINSTANCE.getRequirement();

		/**
		 * The meta object literal for the '<em><b>Life</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REQUIREMENT__LIFE = eINSTANCE.getRequirement_Life();

		/**
		 * The meta object literal for the '<em><b>Safety Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REQUIREMENT__SAFETY_FACTOR = eINSTANCE.getRequirement_SafetyFactor();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.ResultImpl <em>Result</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.ResultImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getResult()
		 * @generated
		 */
		EClass RESULT = eINSTANCE.getResult();

		/**
		 * The meta object literal for the '<em><b>Analysis</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RESULT__ANALYSIS = eINSTANCE.getResult_Analysis();

		/**
		 * The meta object literal for the '<em><b>Folder</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__FOLDER = eINSTANCE.getResult_Folder();

		/**
		 * The meta object literal for the '<em><b>Fingerprint</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__FINGERPRINT = eINSTANCE.getResult_Fingerprint();

		/**
		 * The meta object literal for the '<em><b>Quantity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__QUANTITY = eINSTANCE.getResult_Quantity();

		/**
		 * The meta object literal for the '<em><b>Worst</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__WORST = eINSTANCE.getResult_Worst();

		/**
		 * The meta object literal for the '<em><b>Node</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__NODE = eINSTANCE.getResult_Node();

		/**
		 * The meta object literal for the '<em><b>Verdict</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__VERDICT = eINSTANCE.getResult_Verdict();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.StepImpl <em>Step</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.StepImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getStep()
		 * @generated
		 */
		EClass STEP = eINSTANCE.getStep();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STEP__ID = eINSTANCE.getStep_Id();

		/**
		 * The meta object literal for the '<em><b>Settings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STEP__SETTINGS = eINSTANCE.getStep_Settings();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.ModesImpl <em>Modes</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.ModesImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getModes()
		 * @generated
		 */
		EClass MODES = eINSTANCE.getModes();

		/**
		 * The meta object literal for the '<em><b>Damping</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODES__DAMPING = eINSTANCE.getModes_Damping();

		/**
		 * The meta object literal for the '<em><b>Rayleigh</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODES__RAYLEIGH = eINSTANCE.getModes_Rayleigh();

		/**
		 * The meta object literal for the '<em><b>Factors</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODES__FACTORS = eINSTANCE.getModes_Factors();

		/**
		 * The meta object literal for the '<em><b>Use</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODES__USE = eINSTANCE.getModes_Use();

		/**
		 * The meta object literal for the '<em><b>Mass</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODES__MASS = eINSTANCE.getModes_Mass();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.ExcitationImpl <em>Excitation</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.ExcitationImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getExcitation()
		 * @generated
		 */
		EClass EXCITATION = eINSTANCE.getExcitation();

		/**
		 * The meta object literal for the '<em><b>Base</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__BASE = eINSTANCE.getExcitation_Base();

		/**
		 * The meta object literal for the '<em><b>Force</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__FORCE = eINSTANCE.getExcitation_Force();

		/**
		 * The meta object literal for the '<em><b>Node</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__NODE = eINSTANCE.getExcitation_Node();

		/**
		 * The meta object literal for the '<em><b>Harmonic</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__HARMONIC = eINSTANCE.getExcitation_Harmonic();

		/**
		 * The meta object literal for the '<em><b>Load Case</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__LOAD_CASE = eINSTANCE.getExcitation_LoadCase();

		/**
		 * The meta object literal for the '<em><b>Per</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__PER = eINSTANCE.getExcitation_Per();

		/**
		 * The meta object literal for the '<em><b>Psd</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__PSD = eINSTANCE.getExcitation_Psd();

		/**
		 * The meta object literal for the '<em><b>Join</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__JOIN = eINSTANCE.getExcitation_Join();

		/**
		 * The meta object literal for the '<em><b>Signal</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__SIGNAL = eINSTANCE.getExcitation_Signal();

		/**
		 * The meta object literal for the '<em><b>Profile</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__PROFILE = eINSTANCE.getExcitation_Profile();

		/**
		 * The meta object literal for the '<em><b>Column</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__COLUMN = eINSTANCE.getExcitation_Column();

		/**
		 * The meta object literal for the '<em><b>Amplitude</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__AMPLITUDE = eINSTANCE.getExcitation_Amplitude();

		/**
		 * The meta object literal for the '<em><b>Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__FREQUENCY = eINSTANCE.getExcitation_Frequency();

		/**
		 * The meta object literal for the '<em><b>Phase</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__PHASE = eINSTANCE.getExcitation_Phase();

		/**
		 * The meta object literal for the '<em><b>Scale</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXCITATION__SCALE = eINSTANCE.getExcitation_Scale();

		/**
		 * The meta object literal for the '<em><b>Options</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EXCITATION__OPTIONS = eINSTANCE.getExcitation_Options();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.CorrelationImpl <em>Correlation</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.CorrelationImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getCorrelation()
		 * @generated
		 */
		EClass CORRELATION = eINSTANCE.getCorrelation();

		/**
		 * The meta object literal for the '<em><b>Inputs</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CORRELATION__INPUTS = eINSTANCE.getCorrelation_Inputs();

		/**
		 * The meta object literal for the '<em><b>Coherence</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CORRELATION__COHERENCE = eINSTANCE.getCorrelation_Coherence();

		/**
		 * The meta object literal for the '<em><b>Phase</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CORRELATION__PHASE = eINSTANCE.getCorrelation_Phase();

		/**
		 * The meta object literal for the '<em><b>Table</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CORRELATION__TABLE = eINSTANCE.getCorrelation_Table();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.SweepImpl <em>Sweep</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.SweepImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getSweep()
		 * @generated
		 */
		EClass SWEEP = eINSTANCE.getSweep();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP__FROM = eINSTANCE.getSweep_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP__TO = eINSTANCE.getSweep_To();

		/**
		 * The meta object literal for the '<em><b>Octaves Per Minute</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP__OCTAVES_PER_MINUTE = eINSTANCE.getSweep_OctavesPerMinute();

		/**
		 * The meta object literal for the '<em><b>Hertz Per Second</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP__HERTZ_PER_SECOND = eINSTANCE.getSweep_HertzPerSecond();

		/**
		 * The meta object literal for the '{@link org.striation.model.impl.WeldImpl <em>Weld</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.striation.model.impl.WeldImpl
		 * @see org.striation.model.impl.ModelPackageImpl#getWeld()
		 * @generated
		 */
		EClass WELD = eINSTANCE.getWeld();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELD__NAME = eINSTANCE.getWeld_Name();

		/**
		 * The meta object literal for the '<em><b>Near</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELD__NEAR = eINSTANCE.getWeld_Near();

		/**
		 * The meta object literal for the '<em><b>Set</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELD__SET = eINSTANCE.getWeld_Set();

		/**
		 * The meta object literal for the '<em><b>Curve</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELD__CURVE = eINSTANCE.getWeld_Curve();

		/**
		 * The meta object literal for the '<em><b>Stress</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELD__STRESS = eINSTANCE.getWeld_Stress();

		/**
		 * The meta object literal for the '<em><b>Thickness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELD__THICKNESS = eINSTANCE.getWeld_Thickness();

		/**
		 * The meta object literal for the '<em><b>Settings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WELD__SETTINGS = eINSTANCE.getWeld_Settings();

	}

} //ModelPackage
