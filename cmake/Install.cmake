# Two components: `runtime` is the command and any shared libraries, and `development` is the rest.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(layers reductio_core reductio_problems reductio_reductions)
if(REDUCTIO_BUILD_CLI)
  list(APPEND layers reductio_command)
endif()
set(config_folder "${CMAKE_INSTALL_LIBDIR}/cmake/reductio")

install(
  TARGETS reductio ${layers}
  EXPORT reductio
  ARCHIVE COMPONENT development
  LIBRARY COMPONENT runtime NAMELINK_COMPONENT development
  INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(
  DIRECTORY lib/reductio problems/reductio reductions/reductio "${PROJECT_BINARY_DIR}/include/reductio"
  DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}"
  COMPONENT development
  FILES_MATCHING
  PATTERN "*.hpp"
  PATTERN "internal" EXCLUDE
  PATTERN "kernels" EXCLUDE)

install(EXPORT reductio NAMESPACE reductio:: FILE reductioTargets.cmake
        DESTINATION "${config_folder}" COMPONENT development)
get_target_property(library_type reductio_core TYPE)
configure_file(cmake/reductioConfig.cmake.in package/reductioConfig.cmake @ONLY)
write_basic_package_version_file(package/reductioConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(
  FILES cmake/LinkedDependencies.cmake "${PROJECT_BINARY_DIR}/package/reductioConfig.cmake"
        "${PROJECT_BINARY_DIR}/package/reductioConfigVersion.cmake"
  DESTINATION "${config_folder}"
  COMPONENT development)
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}" RENAME copyright COMPONENT runtime)

if(BUILD_SHARED_LIBS)
  set_property(TARGET ${layers} APPEND PROPERTY INSTALL_RPATH "$ORIGIN")
endif()

if(REDUCTIO_BUILD_CLI)
  if(BUILD_SHARED_LIBS)
    file(RELATIVE_PATH libraries "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
    set_property(TARGET reductio_cli APPEND PROPERTY INSTALL_RPATH "$ORIGIN/${libraries}")
  endif()
  install(TARGETS reductio_cli COMPONENT runtime)

  configure_file(cli/reductio.1.in package/reductio.1 @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/package/reductio.1"
          DESTINATION "${CMAKE_INSTALL_MANDIR}/man1" COMPONENT runtime)
  install(FILES cli/completion.bash DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions"
          RENAME reductio COMPONENT runtime)
endif()
