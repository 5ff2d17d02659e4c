package org.lockstep.workspace;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which automatic picture the user has mended.
 *
 * @param of the name of a system or a process, or else the claim as the window writes it
 */
public record PictureName(Kind kind, String of) {
    /** The pictures that can be. */
    public enum Kind {
        SYSTEM,
        NORMAL_FORM,
        PRODUCT;

        String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public static PictureName ofSystem(String name) {
        return new PictureName(Kind.SYSTEM, name);
    }

    public static PictureName ofNormalForm(Claim claim) {
        return new PictureName(Kind.NORMAL_FORM, claim.title());
    }

    public static PictureName ofProduct(Claim claim) {
        return new PictureName(Kind.PRODUCT, claim.title());
    }

    /** The same picture, once a system has another name. */
    PictureName renamed(String system, String newName) {
        if (kind == Kind.SYSTEM) {
            return of.equals(system) ? ofSystem(newName) : this;
        }
        String own = Pattern.quote(system);
        return new PictureName(
                kind,
                of.replaceAll(
                        "^" + own + "(?= ⊑)|(?<= ⊑\\w{1,2} )" + own + "(?=$| hiding )",
                        Matcher.quoteReplacement(newName)));
    }

    boolean isOf(String system) {
        return !renamed(system, system + "'").equals(this);
    }
}
