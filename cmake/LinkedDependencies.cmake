# The libraries that reductio's own must be linked with. The build and the installed package both
# include this file. It appends whatever is absent to `reductio_missing`.

# A macro, because find_package sets variables that callers read.
macro(reductio_find_package name debian_package)
  find_package(${name} ${ARGN} QUIET)
  if(NOT ${name}_FOUND)
    list(APPEND reductio_missing "${name} (Debian package ${debian_package})")
  endif()
endmacro()

# For a library whose package defines no CMake target. Further arguments are its other names.
function(reductio_find_library name debian_package header library)
  if(TARGET reductio::${name})
    return()
  endif()
  find_path(REDUCTIO_${name}_INCLUDE_DIR ${header})
  find_library(REDUCTIO_${name}_LIBRARY_${library} NAMES ${library} ${ARGN} NAMES_PER_DIR)
  if(NOT REDUCTIO_${name}_INCLUDE_DIR OR NOT REDUCTIO_${name}_LIBRARY_${library})
    list(APPEND reductio_missing "${name} (Debian package ${debian_package})")
    set(reductio_missing "${reductio_missing}" PARENT_SCOPE)
    return()
  endif()
  add_library(reductio::${name} UNKNOWN IMPORTED)
  set_target_properties(
    reductio::${name} PROPERTIES IMPORTED_LOCATION "${REDUCTIO_${name}_LIBRARY_${library}}"
                                 INTERFACE_INCLUDE_DIRECTORIES "${REDUCTIO_${name}_INCLUDE_DIR}")
endfunction()

reductio_find_package(hwy libhwy-dev)
reductio_find_package(ICU libicu-dev COMPONENTS uc data)
reductio_find_package(ZLIB zlib1g-dev)
reductio_find_library(Expat libexpat1-dev expat.h expat)
reductio_find_library(Zip libzip-dev zip.h zip)
reductio_find_library(XlsxWriter libxlsxwriter-dev xlsxwriter.h xlsxwriter)
reductio_find_library(CaDiCaL libcadical-dev cadical.hpp cadical)
reductio_find_library(CbcSolver coinor-libcbc-dev coin/CbcSolver.hpp CbcSolver)
reductio_find_library(Cbc coinor-libcbc-dev coin/CbcModel.hpp Cbc)
reductio_find_library(OsiClp coinor-libclp-dev coin/OsiClpSolverInterface.hpp OsiClp)
reductio_find_library(Osi coinor-libosi-dev coin/OsiSolverInterface.hpp Osi)
reductio_find_library(Clp coinor-libclp-dev coin/ClpSimplex.hpp Clp)
reductio_find_library(CoinUtils coinor-libcoinutils-dev coin/CoinError.hpp CoinUtils)
# A shared LEMON loads GLPK whether or not it is used. The archive gives only what is called.
reductio_find_library(LEMON liblemon-dev lemon/config.h liblemon.a libemon.a lemon emon)
