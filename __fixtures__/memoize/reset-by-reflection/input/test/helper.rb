def forget(board) = board.instance_variable_set(:@top, nil)
