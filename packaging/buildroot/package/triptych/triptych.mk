################################################################################
#
# triptych
#
################################################################################

TRIPTYCH_SITE = $(BR2_EXTERNAL_TRIPTYCH_PATH)/../..
TRIPTYCH_SITE_METHOD = local
TRIPTYCH_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude /build
TRIPTYCH_LICENSE = MIT, OFL-1.1 (built-in font)
TRIPTYCH_LICENSE_FILES = LICENSE
TRIPTYCH_SUPPORTS_IN_SOURCE_BUILD = NO
TRIPTYCH_DEPENDENCIES = \
	cantarell fmt freetype host-pkgconf jpeg libdeflate libdrm libpng \
	minizip-zlib webp zlib
TRIPTYCH_CONF_OPTS = \
	-DBOOTLOGO_INSTALL=OFF \
	-DTRIPTYCH_FONT=$(TARGET_DIR)/usr/share/fonts/cantarell/Cantarell-Regular.otf \
	-DTRIPTYCH_STATIC_RUNTIME=OFF \
	-DTRIPTYCH_TOOLS=OFF

TRIPTYCH_KIT = $(call qstrip,$(BR2_PACKAGE_TRIPTYCH_KIT))

define TRIPTYCH_INSTALL_SCRIPTS_AND_KIT
	$(@D)/packaging/stage-integration /usr $(TARGET_DIR)
	$(if $(TRIPTYCH_KIT),$(INSTALL) -D -m 644 -t $(TARGET_DIR)/etc/triptych \
		$(wildcard $(addprefix $(TRIPTYCH_KIT)/*.,bmp rle zip)))
endef
TRIPTYCH_POST_INSTALL_TARGET_HOOKS += TRIPTYCH_INSTALL_SCRIPTS_AND_KIT

define TRIPTYCH_INSTALL_INIT_SYSV
	$(@D)/packaging/stage-integration /usr $(TARGET_DIR) busybox
endef

define TRIPTYCH_INSTALL_INIT_SYSTEMD
	$(@D)/packaging/stage-integration /usr $(TARGET_DIR) systemd
endef

ifeq ($(BR2_PACKAGE_TRIPTYCH_MODULES),y)
define TRIPTYCH_LINUX_CONFIG_FIXUPS
	$(call KCONFIG_ENABLE_OPT,CONFIG_FB)
	$(call KCONFIG_ENABLE_OPT,CONFIG_FB_DEVICE)
	$(call KCONFIG_ENABLE_OPT,CONFIG_FB_SIMPLE)
	$(call KCONFIG_ENABLE_OPT,CONFIG_VT)
	$(call KCONFIG_ENABLE_OPT,CONFIG_FRAMEBUFFER_CONSOLE)
endef

$(eval $(kernel-module))
endif

$(eval $(cmake-package))
