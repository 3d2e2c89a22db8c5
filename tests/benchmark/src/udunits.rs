//! The parser of UDUNITS-2, from Debian's `libudunits2-dev`.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr;

type ErrorHandler = unsafe extern "C" fn(*const c_char, *mut c_void) -> c_int;
const UT_UTF8: c_int = 2;

#[link(name = "udunits2")]
unsafe extern "C" {
    fn ut_ignore(format: *const c_char, arguments: *mut c_void) -> c_int;
    fn ut_set_error_message_handler(handler: ErrorHandler) -> ErrorHandler;
    fn ut_read_xml(path: *const c_char) -> *mut c_void;
    fn ut_parse(system: *const c_void, text: *const c_char, encoding: c_int) -> *mut c_void;
    fn ut_free(unit: *mut c_void);
}

/// The default unit system, which lives as long as the program.
pub struct System(*mut c_void);

impl System {
    pub fn load() -> Self {
        // SAFETY: the handler is the library's own, and a null path asks for the installed database.
        let system = unsafe {
            ut_set_error_message_handler(ut_ignore);
            ut_read_xml(ptr::null())
        };
        assert!(!system.is_null(), "the UDUNITS-2 database did not load");
        Self(system)
    }

    /// Parses `text`, frees the result, and tells whether there was one.
    pub fn parse(&self, text: &CStr) -> bool {
        // SAFETY: the system is valid, the text ends in a NUL, and `ut_free` takes null.
        unsafe {
            let unit = ut_parse(self.0, text.as_ptr(), UT_UTF8);
            ut_free(unit);
            !unit.is_null()
        }
    }
}
