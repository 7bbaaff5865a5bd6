"""Writes the files in this folder with the libraries that the producers use. Java has no writer for these formats.

Each holds the made-up air of SyntheticWeather.VARIED for 2020-01-15T00:00Z, on a coarse grid.
Run it in this folder, with Debian's python3-eccodes, python3-netcdf4 and python3-h5py.
"""
import eccodes
import h5py
import netCDF4
import numpy as np

G0 = 9.80665
LEVELS_HPA = np.array([300, 200, 150, 100, 70, 50, 30, 20, 10, 7, 5, 3, 2, 1.0])
LATITUDES = np.arange(90, -91, -30.0)
LONGITUDES = np.arange(0, 360, 30.0)
AXES = ("valid_time", "pressure_level", "latitude", "longitude")


def air(latitudes, longitudes):
    """The temperature and the geopotential height, by level, latitude and longitude."""
    rise, lat, lon = np.meshgrid(np.log(300 / LEVELS_HPA), latitudes, longitudes, indexing="ij")
    base = 215 + lat / 10 + 4 * np.cos(np.radians(lat)) * np.sin(np.radians(lon + 20))
    return base + 5 * rise, 9000 + 287.053 / G0 * (base * rise + 2.5 * rise**2)


def netcdf4(name, compression):
    kelvin, gpm = air(LATITUDES, LONGITUDES)
    with netCDF4.Dataset(name, "w") as out:
        for axis, units, values in zip(
            AXES,
            ("seconds since 1970-01-01", "hPa", "degrees_north", "degrees_east"),
            (np.array([1579046400]), LEVELS_HPA, LATITUDES, LONGITUDES),
        ):
            out.createDimension(axis, len(values))
            out.createVariable(axis, values.dtype, (axis,))[:] = values
            out[axis].units = units
        out.createVariable("expver", str, AXES[:1])[0] = "0001"
        for variable, units, values in (("t", "K", kelvin), ("z", "m**2 s**-2", gpm * G0)):
            out.createVariable(variable, "f4", AXES, compression=compression, fill_value=np.nan)[0] = values
            out[variable].units = units


def lzf(name, source):
    with h5py.File(source) as old, h5py.File(name, "w") as out:
        for variable in AXES + ("t", "z"):
            out.create_dataset(variable, data=old[variable], compression=None if variable in AXES else "lzf")
            out[variable].attrs["units"] = old[variable].attrs["units"]
        for position, axis in enumerate(AXES):
            out[axis].make_scale(axis)
            out["t"].dims[position].attach_scale(out[axis])
            out["z"].dims[position].attach_scale(out[axis])


def grib(name, sample, latitudes, longitudes, height="gh", packing="grid_simple", **keys):
    kelvin, gpm = air(latitudes, longitudes)
    keys = {
        "dataDate": 20200115,
        "dataTime": 0,
        "Ni": len(longitudes),
        "Nj": len(latitudes),
        "latitudeOfFirstGridPointInDegrees": latitudes[0],
        "latitudeOfLastGridPointInDegrees": latitudes[-1],
        "longitudeOfFirstGridPointInDegrees": longitudes[0],
        "longitudeOfLastGridPointInDegrees": longitudes[-1],
        "iDirectionIncrementInDegrees": 360 / len(longitudes),
        "bitsPerValue": 16,
        **keys,
    }
    with open(name, "wb") as out:
        for level, hpa in enumerate(LEVELS_HPA):
            for quantity, values in (("t", kelvin), (height, gpm * (G0 if height == "z" else 1))):
                message = eccodes.codes_grib_new_from_samples(sample)
                for key, value in {"shortName": quantity, "level": int(hpa), **keys}.items():
                    eccodes.codes_set(message, key, value)
                order = "F" if keys.get("jPointsAreConsecutive") else "C"
                eccodes.codes_set_values(message, values[level].ravel(order))
                eccodes.codes_set(message, "packingType", packing)
                eccodes.codes_write(message, out)


netcdf4("deflate.nc", "zlib")
netcdf4("szip.nc", "szip")
lzf("lzf.nc", "deflate.nc")
grib("simple.grib2", "regular_ll_pl_grib2", LATITUDES, LONGITUDES, jDirectionIncrementInDegrees=30)
# A forecast of six hours, with geopotential, scanned by columns, northwards and westwards.
grib("jpeg.grib2", "regular_ll_pl_grib2", np.arange(-90, 91, 10.0), np.arange(345, -1, -15.0), height="z",
     packing="grid_jpeg", dataDate=20200114, dataTime=1800, forecastTime=6,
     jScansPositively=1, iScansNegatively=1, jPointsAreConsecutive=1, jDirectionIncrementInDegrees=10)
grib("gaussian.grib2", "regular_gg_pl_grib2", list(eccodes.codes_get_gaussian_latitudes(3)), LONGITUDES, N=3)
