package org.striation.model.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.striation.model.ModelPackage;
import org.striation.model.Project;

/** Keeps the relative paths of a project pointing at the same files when it is saved in another folder. */
public final class Relocation {
    private static final Set<EAttribute> PATHS = Set.of(
            ModelPackage.Literals.COMPONENT__RESULTS,
            ModelPackage.Literals.CHANNEL__SIGNAL,
            ModelPackage.Literals.EVENT__SIGNAL,
            ModelPackage.Literals.MODES__FACTORS,
            ModelPackage.Literals.EXCITATION__PSD,
            ModelPackage.Literals.EXCITATION__SIGNAL,
            ModelPackage.Literals.EXCITATION__PROFILE,
            ModelPackage.Literals.CORRELATION__TABLE,
            ModelPackage.Literals.RESULT__FOLDER);
    /** These are paths only where such a file exists. */
    private static final Set<EAttribute> PERHAPS_PATHS =
            Set.of(ModelPackage.Literals.MATERIAL__FROM, ModelPackage.Literals.SETTING__VALUE);

    private final Path from;
    private final Path to;
    private final List<Runnable> undo = new ArrayList<>();

    /** Both folders are absolute. */
    public Relocation(Path from, Path to) {
        this.from = from;
        this.to = to;
    }

    public void apply(Project project) {
        if (from.equals(to)) {
            return;
        }
        Set<EObject> objects = new LinkedHashSet<>(Keys.tree(project));
        Keys.tree(project).forEach(object -> objects.addAll(object.eCrossReferences()));
        for (EObject object : objects) {
            for (EAttribute attribute : object.eClass().getEAllAttributes()) {
                boolean implicitName =
                        attribute.equals(ModelPackage.Literals.MATERIAL__NAME) && object.eContainer() == null;
                if (PATHS.contains(attribute) || PERHAPS_PATHS.contains(attribute) || implicitName) {
                    move(object, attribute);
                }
            }
        }
    }

    /** Puts back the paths that {@link #apply} changed. */
    public void revert() {
        undo.forEach(Runnable::run);
    }

    private void move(EObject object, EAttribute attribute) {
        List<Object> before = Keys.values(object, attribute);
        List<String> after = before.stream()
                .map(path -> moved(path.toString(), PATHS.contains(attribute)))
                .toList();
        if (!after.equals(before)) {
            object.eSet(attribute, attribute.isMany() ? after : after.getFirst());
            undo.add(() -> object.eSet(attribute, attribute.isMany() ? before : before.getFirst()));
        }
    }

    private String moved(String text, boolean certain) {
        try {
            Path target = from.resolve(text).normalize();
            if (Path.of(text).isAbsolute() || !certain && !Files.isRegularFile(target)) {
                return text;
            }
            boolean sameDrive = Objects.equals(target.getRoot(), to.getRoot());
            return (sameDrive ? to.relativize(target) : target).toString().replace(File.separatorChar, '/');
        } catch (InvalidPathException e) {
            return text;
        }
    }
}
