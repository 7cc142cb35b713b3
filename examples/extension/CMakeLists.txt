cmake_minimum_required(VERSION 3.25)
project(number_partitioning CXX)

find_package(reductio REQUIRED)

add_executable(vans main.cpp)
target_link_libraries(vans PRIVATE reductio::reductio)

add_executable(number_partitioning in_code.cpp)
target_link_libraries(number_partitioning PRIVATE reductio::reductio)
