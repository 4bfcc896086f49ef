package org.striation.bench;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;

/** What {@link Calibrated} does, on the release. It uses reflection, since the engine's own classes have changed since. */
public final class ReleasedCriterion {
    private final ClassLoader classes;
    private final Object pipeline;
    private final Object block;
    private final Object row;
    /** One copy of each load, so that the release keeps the tables that it derives from it. */
    private final Map<LoadPath, Object> paths = new IdentityHashMap<>();

    ReleasedCriterion(ClassLoader classes, String criterion, String material, Map<String, String> settings) {
        this.classes = classes;
        Object registry = registry();
        Object materials = create("engine.input.Materials", registry, Path.of(""));
        Object method = call(type("engine.stage.Method"), "of", registry, criterion, settings, materials);
        Object found = call(materials, "find", material, call(method, "overrides"));
        pipeline = call(method, "calibrate", found, constant("engine.input.Source", "STRESS"), Optional.empty());
        block = call(pipeline, "forBlock");
        row = create("engine.stage.Row");
    }

    /** The registry finds its bundles through the thread's class loader. */
    private Object registry() {
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        thread.setContextClassLoader(classes);
        try {
            return call(type("engine.registry.Registry"), "installed");
        } finally {
            thread.setContextClassLoader(own);
        }
    }

    public double assess(TensorHistory stress, String quantity) {
        Object path = paths.computeIfAbsent(
                stress.path(), p -> create("mechanics.LoadPath", p.channels(), p.steps(), p.values(), p.isShared()));
        Object history = call(type("mechanics.TensorHistory"), "superposed", path, stress.basis(), stress.offset());
        call(pipeline, "assess", block, create("api.criterion.Location", 0, history, null), row);
        return (Double) call(row, "get", quantity);
    }

    private Class<?> type(String name) {
        try {
            return classes.loadClass("org.striation." + name);
        } catch (ClassNotFoundException e) {
            throw failure(e);
        }
    }

    private Object constant(String type, String name) {
        try {
            return type(type).getField(name).get(null);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    private Object create(String name, @Nullable Object... arguments) {
        try {
            return Arrays.stream(type(name).getConstructors())
                    .filter(constructor -> constructor.getParameterCount() == arguments.length)
                    .findFirst()
                    .orElseThrow()
                    .newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Calls a method of an object, or a static one of a class. */
    private static Object call(Object target, String name, Object... arguments) {
        Method method = Arrays.stream((target instanceof Class<?> type ? type : target.getClass()).getMethods())
                .filter(m -> m.getName().equals(name) && m.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow();
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    private static IllegalStateException failure(ReflectiveOperationException e) {
        return new IllegalStateException(
                "the release failed: " + (e instanceof InvocationTargetException ? e.getCause() : e), e);
    }
}
