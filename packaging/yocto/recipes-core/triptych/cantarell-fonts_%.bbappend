# Triptych builds this font in, and a sysroot has no fonts by default.
SYSROOT_DIRS_IGNORE:remove = "${datadir}/fonts"
