controller(ApplicationController) do
  menu_item :a
end
