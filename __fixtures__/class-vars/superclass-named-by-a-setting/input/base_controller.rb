class BaseController < Object.const_get(Admin.parent_controller); end
