package org.foothold.models.internal.support;

/** The sources of the built-in models. */
public final class Citations {
    /** The paper that Foothold implements. */
    public static final String PAPER =
            "Wittmann MJ, Gabriel W, Metzler D (2014). Population genetic consequences of the Allee effect and the role of offspring-number variation. Genetics 198:311. doi:10.1534/genetics.114.167569";

    private Citations() {}
}
