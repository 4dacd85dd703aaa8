#pragma once

/// Declares a variable of the core library. Windows exports its functions by itself, but not its data.
#if defined(_WIN32) && !defined(gamma_core_EXPORTS)
#define GW_DATA extern __declspec(dllimport)
#else
#define GW_DATA extern
#endif
