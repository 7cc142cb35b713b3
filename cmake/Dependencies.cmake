find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(hwy REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
find_package(ZLIB REQUIRED)

# For libraries whose packages define no CMake target.
function(reductio_find_library name header library)
  find_path(${name}_INCLUDE_DIR ${header} REQUIRED)
  find_library(${name}_LIBRARY ${library} REQUIRED)
  add_library(reductio::${name} UNKNOWN IMPORTED)
  set_target_properties(reductio::${name} PROPERTIES IMPORTED_LOCATION "${${name}_LIBRARY}"
                        INTERFACE_INCLUDE_DIRECTORIES "${${name}_INCLUDE_DIR}")
endfunction()

reductio_find_library(LEMON lemon/config.h lemon)
reductio_find_library(CaDiCaL cadical.hpp cadical)

set(REDUCTIO_CORE_DEPENDENCIES Boost::headers nlohmann_json::nlohmann_json ZLIB::ZLIB)
set(REDUCTIO_PROBLEMS_DEPENDENCIES Boost::headers Eigen3::Eigen hwy::hwy
    nlohmann_json::nlohmann_json reductio::LEMON reductio::CaDiCaL)
if(REDUCTIO_WITH_GLPK)
  reductio_find_library(GLPK glpk.h glpk)
  list(APPEND REDUCTIO_PROBLEMS_DEPENDENCIES reductio::GLPK)
endif()
