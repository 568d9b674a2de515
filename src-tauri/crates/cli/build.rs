fn main() {
    // A fresh Windows lacks the Visual C++ runtime. Tauri does the same for the window.
    static_vcruntime::metabuild();
}
