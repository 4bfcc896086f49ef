package org.striation.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.striation.api.InputException;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.registry.Registry;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code striation} command. */
@Command(
        name = "striation",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        description = "Multiaxial metal fatigue: where does a crack start, and when?",
        footer = "%nExit status: 0 done, 1 internal fault, 2 bad input or usage, 3 a stated requirement is not met.")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            AssessCommand.class,
            CountCommand.class,
            PsdCommand.class,
            SynthesiseCommand.class,
            FdsCommand.class,
            AccelerateCommand.class,
            InspectCommand.class,
            WeldsCommand.class,
            InitCommand.class,
            ExplainCommand.class,
            ListCommand.class,
            DescribeCommand.class,
            ValidateCommand.class,
            FitCommand.class,
            FitCriterionCommand.class,
            CalibrateDistanceCommand.class,
            SubmitCommand.class,
            MergeCommand.class,
            GuiCommand.class,
            PluginsCommand.class,
            NewPluginCommand.class,
            CheckCommand.class,
            CommandLine.HelpCommand.class,
            picocli.AutoComplete.GenerateCompletion.class);

    /** The application has installed these before the command line is parsed. */
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = CommandLine.ScopeType.INHERIT,
            description = "A folder of further plug-in jars.")
    List<Path> plugins = new ArrayList<>();

    private Main() {}

    public static void main(String[] args) {
        System.exit(execute(args));
    }

    /** Runs a command on the standard streams, and returns its exit status. */
    public static int execute(String... args) {
        PrintWriter out = new PrintWriter(
                new java.io.FileOutputStream(java.io.FileDescriptor.out), false, StandardCharsets.UTF_8);
        return execute(out, new PrintWriter(System.err, true, StandardCharsets.UTF_8), args);
    }

    /** Runs a command, with results to one writer and progress, warnings and errors to the other. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        // Reflection on every command would cost a tenth of a second at each start.
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && Subcommand.class.isAssignableFrom(type)
                        && Objects.requireNonNull(type.getAnnotation(Command.class))
                                .name()
                                .equals(args[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((e, _) -> usage(e, err))
                .setExecutionExceptionHandler((e, _, _) -> failure(e, err));
        int status = ExitStatus.BAD_INPUT;
        try {
            if (args.length == 0) {
                line.usage(err);
            } else {
                status = line.execute(args);
            }
        } catch (OutOfMemoryError e) {
            status = outOfMemory(e, err);
        }
        if (out.checkError() && status == ExitStatus.DONE) {
            err.println("error: the output could not be written in full");
            status = ExitStatus.FAULT;
        }
        err.flush();
        return status;
    }

    private static int usage(CommandLine.ParameterException e, PrintWriter err) {
        err.println("error: " + e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return ExitStatus.BAD_INPUT;
    }

    private static int outOfMemory(OutOfMemoryError e, PrintWriter err) {
        err.println(
                String.valueOf(e.getMessage()).contains("native thread")
                        ? "error: no further thread can be started; raise the limits on address space (ulimit -v) and"
                                + " processes (ulimit -u), or use fewer --threads"
                        : "error: out of memory; raise the heap, as with STRIATION_JAVA_OPTS=-Xmx16g, and any limit on"
                                + " address space (ulimit -v), or split the run with --part");
        return ExitStatus.FAULT;
    }

    private static int failure(Exception e, PrintWriter err) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError lack) {
                return outOfMemory(lack, err);
            }
        }
        if (e instanceof InputException input) {
            input.problems().forEach(problem -> err.println("error: " + problem));
            return ExitStatus.BAD_INPUT;
        }
        if (e instanceof ContributionFault) {
            err.println("error: " + e.getMessage());
        } else {
            err.println("internal fault; please report it with these lines:");
            e.printStackTrace(err);
        }
        return ExitStatus.FAULT;
    }

    /** The version of the engine. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Striation " + Registry.installed().versions().get("org.striation.engine")};
        }
    }
}
