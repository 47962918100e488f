$log = []
require_relative "app/part"
