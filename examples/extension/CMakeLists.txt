cmake_minimum_required(VERSION 3.25)
project(number_partitioning CXX)

find_package(reductio REQUIRED)

add_executable(number_partitioning main.cpp)
target_link_libraries(number_partitioning PRIVATE reductio::reductio)
