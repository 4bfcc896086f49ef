package org.striation.engine.load;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.striation.api.provisional.load.ProjectEntry;
import org.striation.engine.input.Places;
import org.striation.model.Setting;
import org.striation.model.io.ProjectFiles;

/** An object of the EMF model as plug-ins see it, by the keys of the project file. */
record ModelEntry(EObject object) implements ProjectEntry {
    private EStructuralFeature feature(String key) {
        EStructuralFeature feature = object.eClass().getEStructuralFeature("case".equals(key) ? "loadCase" : key);
        if (feature == null) {
            throw new IllegalArgumentException("A " + object.eClass().getName() + " has no key " + key);
        }
        return feature;
    }

    private List<?> values(String key) {
        Object value = object.eGet(feature(key));
        return value instanceof List<?> list ? list : Stream.ofNullable(value).toList();
    }

    @Override
    public boolean isGiven(String key) {
        return object.eIsSet(feature(key));
    }

    @Override
    public String text(String key) {
        return object.eGet(feature(key)) instanceof String text ? text.strip() : "";
    }

    @Override
    public OptionalDouble number(String key) {
        return object.eGet(feature(key)) instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    @Override
    public double[] numbers(String key) {
        return values(key).stream().mapToDouble(Double.class::cast).toArray();
    }

    @Override
    public boolean isTrue(String key) {
        return Boolean.TRUE.equals(object.eGet(feature(key)));
    }

    @Override
    public List<ProjectEntry> entries(String key) {
        return values(key).stream()
                .<ProjectEntry>map(value -> new ModelEntry(EObject.class.cast(value)))
                .toList();
    }

    @Override
    public Map<String, String> settings(String key) {
        return Places.options(values(key).stream().map(Setting.class::cast).toList());
    }

    @Override
    public String place(String key) {
        return ProjectFiles.place(object, feature(key).getName());
    }
}
