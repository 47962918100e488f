$mode = :fast
