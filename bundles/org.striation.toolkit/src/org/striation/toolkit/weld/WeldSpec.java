package org.striation.toolkit.weld;

import java.util.Map;

/**
 * What holds along one toe, or along the part of it that has one kind of stress. It can serve as a key, to calibrate a curve once for each weld.
 *
 * @param name the weld's name in the project
 * @param curve the name of its S-N curve; empty if the project gives none
 * @param stress the kind of the location's stress, as given or as chosen for the mesh
 * @param settings the weld's further keys, less those that the sampler reads. They override the criterion's parameters
 *     of the same names, and the engine has checked them against the criteria that assess welds
 * @since 0.1
 */
public record WeldSpec(String name, String curve, WeldStress stress, Map<String, String> settings) {}
