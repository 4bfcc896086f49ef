package org.striation.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.striation.model.ModelPackage;
import org.striation.model.Project;
import org.striation.model.Setting;

/** How the model's classes and features are called in the file and in messages. */
public final class Keys {
    static final String VERSION = "striation";

    private Keys() {}

    static String of(EStructuralFeature feature) {
        return "loadCase".equals(feature.getName()) ? "case" : feature.getName();
    }

    /** The features that are keys of an object's mapping. A setting's own key stands outside it. */
    static List<EStructuralFeature> features(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.equals(ModelPackage.Literals.SETTING__KEY))
                .toList();
    }

    static boolean holdsSettings(EStructuralFeature feature) {
        return feature.getEType().equals(ModelPackage.Literals.SETTING);
    }

    static String kind(EClass type) {
        if (type.equals(ModelPackage.Literals.EXCITATION)) {
            return "input";
        }
        return type.equals(ModelPackage.Literals.NODE_SET)
                ? "set"
                : type.getName().toLowerCase(Locale.ROOT);
    }

    /** An object's name, or empty if it has none. */
    static String name(EObject object) {
        EStructuralFeature name = object.eClass().getEStructuralFeature(object instanceof Setting ? "key" : "name");
        return name == null ? "" : Objects.toString(object.eGet(name), "");
    }

    /** The way to an object in words, such as: load 'road', channel 2. */
    public static String describe(EObject object) {
        String name = name(object);
        String own = object instanceof Setting ? "" : kind(object.eClass());
        EObject parent = object.eContainer();
        if (!name.isEmpty()) {
            own = (own + " '" + name + "'").strip();
        } else if (parent != null && object.eContainingFeature().isMany()) {
            own += " " + (children(parent, object.eContainingFeature()).indexOf(object) + 1);
        }
        return parent == null || parent instanceof Project ? own : describe(parent) + ", " + own;
    }

    /** The values of a feature as a list, whether it holds many or one. */
    static List<Object> values(EObject object, EStructuralFeature feature) {
        Object value = object.eGet(feature);
        if (value instanceof List<?> list) {
            return new ArrayList<>(list);
        }
        return value == null ? List.of() : List.of(value);
    }

    static List<EObject> children(EObject object, EStructuralFeature feature) {
        return values(object, feature).stream().map(EObject.class::cast).toList();
    }

    /** An object and all that it contains, in the order of the model. */
    static List<EObject> tree(EObject root) {
        List<EObject> all = new ArrayList<>();
        all.add(root);
        root.eAllContents().forEachRemaining(all::add);
        return all;
    }

    /** The project's objects to which a reference may point. */
    static List<EObject> candidates(Project project, EReference reference) {
        return project.eContents().stream()
                .filter(reference.getEReferenceType()::isInstance)
                .toList();
    }
}
