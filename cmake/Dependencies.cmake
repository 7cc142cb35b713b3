# Finds everything that the chosen options need, and names all that is missing at once.

find_package(Threads REQUIRED)

set(reductio_missing "")
include("${CMAKE_CURRENT_LIST_DIR}/LinkedDependencies.cmake")
reductio_find_package(Boost libboost-graph-dev 1.74 CONFIG)
# Asked for a version, Eigen accepts no later major one.
reductio_find_package(Eigen3 libeigen3-dev CONFIG)
if(Eigen3_FOUND AND Eigen3_VERSION VERSION_LESS 3.4)
  list(APPEND reductio_missing "Eigen3 3.4 or later (Debian package libeigen3-dev)")
endif()
reductio_find_package(nlohmann_json nlohmann-json3-dev 3)
if(REDUCTIO_BUILD_CLI)
  reductio_find_package(CLI11 libcli11-dev 2.1)
endif()
if(REDUCTIO_BUILD_TESTS)
  reductio_find_package(Catch2 catch2)
endif()
if(reductio_missing)
  list(JOIN reductio_missing "\n  " reductio_missing)
  message(FATAL_ERROR "reductio needs these, which are missing or too old:\n  ${reductio_missing}\n"
                      "Install them, or name their place in CMAKE_PREFIX_PATH.")
endif()

# Libraries of headers alone leave nothing for an installed copy to link.
set(REDUCTIO_CORE_DEPENDENCIES $<BUILD_INTERFACE:Boost::headers>
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> ICU::uc ICU::data ZLIB::ZLIB
    reductio::Expat reductio::XlsxWriter reductio::Zip)
set(REDUCTIO_PROBLEMS_DEPENDENCIES $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:Eigen3::Eigen>
    hwy::hwy $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> reductio::LEMON reductio::CaDiCaL
    reductio::CbcSolver reductio::Cbc reductio::OsiClp reductio::Osi reductio::Clp reductio::CoinUtils)
