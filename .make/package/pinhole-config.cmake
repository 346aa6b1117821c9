if(NOT TARGET pinhole::pinhole)
  get_filename_component(_pinhole_include "${CMAKE_CURRENT_LIST_DIR}/../../../include" ABSOLUTE)
  add_library(pinhole::pinhole INTERFACE IMPORTED)
  set_target_properties(pinhole::pinhole PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${_pinhole_include}")
  if(NOT MSVC)
    set_target_properties(pinhole::pinhole PROPERTIES INTERFACE_LINK_LIBRARIES m)
  endif()
  unset(_pinhole_include)
endif()

get_filename_component(_pinhole_engine "${CMAKE_CURRENT_LIST_DIR}/../../../lib/@SONAME@" ABSOLUTE)
if(NOT TARGET pinhole::engine AND EXISTS "${_pinhole_engine}")
  add_library(pinhole::engine SHARED IMPORTED)
  set_target_properties(pinhole::engine PROPERTIES
    IMPORTED_LOCATION "${_pinhole_engine}"
    IMPORTED_SONAME "@SONAME@"
    INTERFACE_LINK_LIBRARIES pinhole::pinhole)
endif()
unset(_pinhole_engine)
