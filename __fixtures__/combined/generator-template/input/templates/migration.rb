class <%= class_name %> < Migration
end
