package org.groundroll.method.modelling;

/**
 * Finds the vector kernel. The Vector API is an incubator module, and naming it on the command line prints a warning and
 * slows every start. So it is loaded here, when a simulation first needs it, which the jar's manifest permits.
 */
final class KernelChoice {
    private static final String MODULE = "jdk.incubator.vector";
    static final Kernel FASTEST = find();

    private KernelChoice() {}

    private static Kernel find() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return Class.forName(KernelChoice.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return Kernel.scalar();
        }
    }
}
