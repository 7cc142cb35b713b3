# `cpack` makes two Debian packages: reductio and libreductio-dev.

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_PACKAGE_CONTACT "The reductio maintainers")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

set(CPACK_DEBIAN_RUNTIME_PACKAGE_NAME reductio)
set(CPACK_DEBIAN_RUNTIME_PACKAGE_SECTION math)
set(CPACK_DEBIAN_RUNTIME_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_RUNTIME_PACKAGE_SUGGESTS "bash-completion, cadical, coinor-cbc, graphviz")
set(CPACK_DEBIAN_RUNTIME_DESCRIPTION
    "The reductio command solves scheduling, MAX-CUT and satisfiability problems,\nand proves a bound on how good each answer is.")

set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_NAME libreductio-dev)
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_SUGGESTS "catch2, libboost-graph-dev")
set(CPACK_DEBIAN_DEVELOPMENT_DESCRIPTION "The C++20 headers, libraries and CMake package.")
set(needed "reductio (= ${PROJECT_VERSION})")
if(NOT BUILD_SHARED_LIBS)
  list(APPEND needed coinor-libcbc-dev coinor-libclp-dev libcadical-dev libexpat1-dev libhwy-dev libicu-dev
       liblemon-dev libxlsxwriter-dev libzip-dev zlib1g-dev)
endif()
list(JOIN needed ", " CPACK_DEBIAN_DEVELOPMENT_PACKAGE_DEPENDS)

# Code of these is compiled into ours, so their notices travel with it.
foreach(package libcadical-dev libcli11-dev libeigen3-dev libhwy-dev liblemon-dev
                nlohmann-json3-dev)
  file(REAL_PATH "/usr/share/doc/${package}/copyright" notice)
  install(FILES "${notice}" DESTINATION "${CMAKE_INSTALL_DOCDIR}" RENAME "copyright.${package}"
          COMPONENT runtime OPTIONAL)
endforeach()

include(CPack)
