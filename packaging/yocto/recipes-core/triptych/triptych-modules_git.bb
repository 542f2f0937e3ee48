SUMMARY = "Kernel modules that keep and draw the boot logo"
LICENSE = "MIT"

require triptych.inc

inherit module

# The Makefile at the top is the project's front door. Kbuild reads the file named after it.
EXTRA_OEMAKE += "-C ${STAGING_KERNEL_DIR} M=${S}"
MAKE_TARGETS = "modules"
