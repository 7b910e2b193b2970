"""The files of a warehouse: what is kept between builds, writing in one step, and publishing."""
