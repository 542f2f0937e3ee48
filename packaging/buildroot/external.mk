include $(BR2_EXTERNAL_TRIPTYCH_PATH)/package/triptych/triptych.mk
