# What `make install` gives to shells and file managers. Each is SOURCE:DESTINATION.
DESKTOP_FILES := $(addprefix host/viewer/desktop/,\
  completion.bash:share/bash-completion/completions/pinhole \
  completion.zsh:share/zsh/site-functions/_pinhole \
  completion.fish:share/fish/vendor_completions.d/pinhole.fish \
  mime-types.xml:share/mime/packages/pinhole.xml \
  pinhole.thumbnailer:share/thumbnailers/pinhole.thumbnailer)
TEST_PACKAGES += zsh fish shared-mime-info libglib2.0-bin

# A package manager does this itself. All else in that folder is made from its packages, and goes
# with the last of them.
REFRESH_MIME = $(if $(DESTDIR),:,if rmdir '$(ROOT)/share/mime/packages' 2>/dev/null; \
  then rm -r '$(ROOT)/share/mime'; else update-mime-database '$(ROOT)/share/mime' 2>/dev/null || :; fi)
