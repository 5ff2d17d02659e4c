package org.lockstep.workspace;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.base.Both;
import org.lockstep.cspm.syntax.Dialect;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.Format;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.ReadOptions;
import org.lockstep.format.Remark;
import org.lockstep.format.SystemFiles;
import org.lockstep.format.Text;
import org.lockstep.geometry.Placement;
import org.lockstep.lts.Monitor;

/** A system as a command line names it: {@code FILE}, or {@code FILE#NAME} for one of a workspace or a process of a script. */
public record SystemAddress(Path file, Optional<String> member) {
    /** A {@code #} is part of the file's name wherever a file of that name exists. */
    public static SystemAddress parse(String text) throws FileProblem {
        if (!new File(text).exists()) {
            for (int hash = text.indexOf('#'); hash > 0; hash = text.indexOf('#', hash + 1)) {
                String file = text.substring(0, hash);
                if (new File(file).isFile() || FileType.WORKSPACE.matches(file) || FileType.SCRIPT.matches(file)) {
                    return new SystemAddress(path(file), Optional.of(Text.canonical(text.substring(hash + 1))));
                }
            }
        }
        return new SystemAddress(path(text), Optional.empty());
    }

    /** Whether an address is in a workspace that is set to be read as FDR does. If it cannot be read, loading says so. */
    public static boolean isInFdrWorkspace(String text) {
        try {
            Path file = parse(text).file();
            return !FileType.SCRIPT.matches(file)
                    && WorkspaceFile.isWorkspace(file)
                    && WorkspaceFile.read(file).workspace().dialect() == Dialect.FDR;
        } catch (FileProblem unreadable) {
            return false;
        }
    }

    public static Path path(String name) throws FileProblem {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new FileProblem(name, "this name cannot be used here; if it has accents, set a UTF-8 locale");
        }
    }

    /** Loads several systems, in their order. Two are read side by side. */
    public static List<LoadedSystem> loadAll(List<SystemAddress> addresses, ReadOptions options, Monitor monitor)
            throws FileProblem {
        if (addresses.size() > 1
                && addresses.get(0).file.toString().equals(SystemFiles.STANDARD_INPUT)
                && addresses.get(1).file.toString().equals(SystemFiles.STANDARD_INPUT)) {
            throw new FileProblem("standard input", "it can be read only once; give the other system as a file");
        }
        if (addresses.size() == 2) {
            Both<LoadedSystem> both = Both.run(
                    () -> addresses.get(0).load(options, monitor),
                    () -> addresses.get(1).load(options, monitor));
            return List.of(both.first(), both.second());
        }
        List<LoadedSystem> systems = new ArrayList<>();
        for (SystemAddress address : addresses) {
            systems.add(address.load(options, monitor));
        }
        return systems;
    }

    /** What assertions call the system. */
    public String name() {
        return member.orElse(SystemFiles.stem(file));
    }

    /** Where the user has put the system's states, if anywhere. */
    public Placement placement() throws FileProblem {
        if (!WorkspaceFile.isWorkspace(file)) {
            return Placement.NONE;
        }
        Workspace workspace = WorkspaceFile.read(file).workspace();
        return member.or(() -> workspace.names().stream().findFirst())
                .map(workspace::placement)
                .orElse(Placement.NONE);
    }

    /** How the user has mended a picture of its workspace, if at all. */
    public Placement placement(PictureName picture) throws FileProblem {
        return WorkspaceFile.isWorkspace(file)
                ? WorkspaceFile.read(file).workspace().placement(picture)
                : Placement.NONE;
    }

    /** Whether it may be a process of a script. */
    public boolean mayBeProcess() {
        return WorkspaceFile.isWorkspace(file);
    }

    /** A process is not built, and anything else is loaded. */
    public Unbuilt unbuilt(ReadOptions options, Monitor monitor) throws FileProblem {
        if (!mayBeProcess()) {
            return Unbuilt.of(load(options, monitor));
        }
        WorkspaceFile read = WorkspaceFile.read(file);
        SystemLoader loader = new SystemLoader(read.workspace(), file.toString(), options, monitor);
        Unbuilt system = loader.unbuilt(member.isPresent() ? member.get() : loader.only());
        return new Unbuilt(
                system.blueprint(),
                Stream.concat(read.remarks().stream(), system.remarks().stream())
                        .toList());
    }

    LoadedSystem load(ReadOptions options, Monitor monitor) throws FileProblem {
        if (!WorkspaceFile.isWorkspace(file)) {
            if (member.isPresent()) {
                throw new FileProblem(
                        file.toString(),
                        Format.of(file).isPresent()
                                ? "this file holds one system; leave out #" + member.get()
                                : "only a script or a workspace has a #" + member.get()
                                        + "; if this is a script, rename it to end in " + FileType.SCRIPT.extension());
            }
            return SystemFiles.read(file, options, monitor);
        }
        WorkspaceFile read = WorkspaceFile.read(file);
        SystemLoader loader = new SystemLoader(read.workspace(), file.toString(), options, monitor);
        LoadedSystem system = loader.load(member.isPresent() ? member.get() : loader.only());
        List<Remark> remarks = Stream.concat(read.remarks().stream(), system.remarks().stream())
                .toList();
        return new LoadedSystem(system.system(), system.listedStates(), remarks);
    }
}
