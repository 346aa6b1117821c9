TEST_PACKAGES += libvterm-dev
LIBS_terminal := -lvterm -lutil
