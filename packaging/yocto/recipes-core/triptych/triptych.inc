LIC_FILES_CHKSUM = "file://LICENSE;md5=b02df573070181885bd05715ccf04eb1"

SRC_URI = "git://${TRIPTYCH_CHECKOUT};protocol=file;branch=main"
SRCREV ?= "${AUTOREV}"
