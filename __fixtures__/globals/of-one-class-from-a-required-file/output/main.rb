require_relative "batch"

Batch.done = 0
