package org.lockstep.format;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** The steps of a save that a file system may refuse. A test puts a failing one in its place. */
class Disk {
    private static final String UNIX_LINKS = "unix:nlink";

    /** A file that is not there yet, with the usual permissions. */
    void create(Path file) throws IOException {
        Files.createFile(file);
    }

    /** From its start, and onto the disk itself. */
    void fill(Path file, AtomicFile.Contents contents) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            contents.writeTo(Channels.newOutputStream(channel));
            channel.truncate(channel.position());
            channel.force(true);
        }
    }

    /** Throws unless the heir can stand for the file: with its owner, its group and its permissions, and under all its names. */
    void bequeath(Path file, Path heir) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(heir, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        if (file.getFileSystem().supportedFileAttributeViews().contains("unix")
                && (int) Files.getAttribute(file, UNIX_LINKS) > 1) {
            throw new IOException("it has hard links");
        }
        PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
        PosixFileAttributes fresh = view.readAttributes();
        if (!old.owner().equals(fresh.owner())) {
            view.setOwner(old.owner());
        }
        if (!old.group().equals(fresh.group())) {
            view.setGroup(old.group());
        }
        if (!old.permissions().equals(fresh.permissions())) {
            view.setPermissions(old.permissions());
        }
    }

    void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }
}
