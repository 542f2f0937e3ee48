SUMMARY = "Boot splash that shows a logo and plays a bootanimation.zip"
LICENSE = "MIT AND OFL-1.1"

require triptych.inc

DEPENDS = "cantarell-fonts fmt freetype jpeg libdeflate libdrm libpng libwebp minizip zlib"

inherit cmake pkgconfig

EXTRA_OECMAKE = "-DBOOTLOGO_INSTALL=OFF -DTRIPTYCH_STATIC_RUNTIME=OFF -DTRIPTYCH_TOOLS=OFF \
    -DTRIPTYCH_FONT=${STAGING_DATADIR}/fonts/cantarell/Cantarell-VF.otf"

TRIPTYCH_INIT = "${@bb.utils.contains('DISTRO_FEATURES', 'systemd', 'systemd', '', d)}"

do_install:append() {
    ${S}/packaging/stage-integration ${prefix} ${D} ${TRIPTYCH_INIT}
    if [ -z "${TRIPTYCH_INIT}" ]; then
        # After mountall.sh and before udev; and last of all.
        install -d ${D}${sysconfdir}/rcS.d ${D}${sysconfdir}/rc5.d
        ln -s ${datadir}/triptych/busybox/S00triptych ${D}${sysconfdir}/rcS.d/S03triptych
        ln -s ${datadir}/triptych/busybox/S99triptych ${D}${sysconfdir}/rc5.d/S99triptych
    fi
    # dracut's module alone needs bash.
    rm -r ${D}${datadir}/triptych/dracut
}

FILES:${PN} += "${nonarch_libdir}/triptych"
RCONFLICTS:${PN} = "psplash"
RRECOMMENDS:${PN} = "kernel-module-fblogo kernel-module-splashfb"
